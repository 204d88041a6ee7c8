package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/teach/gradebook"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/isolate"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

var gradebookFormats = map[string]func(*gradebook.Book, io.Writer) error{
	"table": writeGradebookTable, "json": writeGradebookJSON,
	"csv": func(b *gradebook.Book, w io.Writer) error {
		_, err := w.Write(b.CSV())
		return err
	},
}

func markCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "mark FILE...",
		Short: "Mark students' hand-ins and Starlark programs",
		Long: "Mark homework hand-ins, and plain Starlark programs that define front, decide, solve or farthest.\n" +
			"Everything is worked out anew. A file that cannot be marked gets a flag, and stops no other.",
		Example: "  paretoscope mark handed-in/*.txt --format csv > marks.csv\n  paretoscope mark solver.star",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("mark takes the files to mark: hand-ins, or programs")
			}
			return nil
		},
	}
	format := cmd.Flags().String("format", "table", "the output's `format`: table, csv or json")
	link := cmd.Flags().String("homework", "", "the `link` that was set; hand-ins of another set are flagged\n(default: the set of most hand-ins)")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		write := gradebookFormats[*format]
		if write == nil {
			return fmt.Errorf("--format must be one of table, csv, json, not %q", *format)
		}
		book := new(gradebook.Book)
		if *link != "" {
			set, err := setInLink(*link)
			if err != nil {
				return fmt.Errorf("--homework: %w", err)
			}
			book.Set = set.String()
		}
		var waiting []*gradebook.Mark
		for _, path := range paths {
			text, err := env.readWork(path)
			waiting = append(waiting, book.Add(path, text, err)...)
		}
		reports, err := isolate.Run(cmd.Context(), gradebook.Jobs(waiting), program.Timeout)
		if err != nil {
			return err
		}
		for i, m := range waiting {
			m.Report = reports[i]
		}
		for i, flag := range book.Flags() {
			if flag != "" && *format != "table" {
				env.warn("%s: %s", paths[i], flag)
			}
		}
		return write(book, env.Out)
	}
	return cmd
}

// setInLink reads a homework's link, or just its set.
func setInLink(link string) (homework.Set, error) {
	if _, rest, ok := strings.Cut(link, "homework="); ok {
		link, _, _ = strings.Cut(rest, "&")
	}
	return homework.ParseSet(strings.ReplaceAll(link, "%2C", ","))
}

// readWork returns a file's text, or of a large one enough to tell that it is.
func (e Env) readWork(path string) (string, error) {
	in := e.In
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return "", unreadable(err)
		}
		defer func() { _ = file.Close() }() // it was only read
		in = file
	}
	text, err := io.ReadAll(io.LimitReader(in, homework.MaxBytes+1))
	if err != nil {
		return "", unreadable(err)
	}
	return string(text), nil
}

func unreadable(err error) error { return fmt.Errorf("it cannot be read: %w", withoutPath(err)) }

// writeGradebookTable writes the marks, and under them the reason for each that is not right.
func writeGradebookTable(b *gradebook.Book, w io.Writer) error {
	var lines []string
	for _, r := range b.Rows {
		for _, m := range r.Marks {
			if m.Verdict != program.Right {
				lines = append(lines, fmt.Sprintf("%s, %s: %s", r.File, m.Task, m.Reason()))
			}
			if m.Call != "" {
				lines = append(lines, "    "+m.Call)
			}
		}
	}
	return printTable(w, "", b.Cells(), lines)
}

func writeGradebookJSON(b *gradebook.Book, w io.Writer) error {
	type result struct {
		File    string          `json:"file"`
		Task    string          `json:"task"`
		Verdict program.Verdict `json:"verdict"`
		Points  [][2]float64    `json:"points"`
		K       int             `json:"k,omitempty"`
		R       *float64        `json:"r,omitempty"`
		Line    int             `json:"line,omitempty"`
		Message string          `json:"message,omitempty"`
		Name    string          `json:"name,omitempty"`
		Set     string          `json:"homework,omitempty"`
		Flag    string          `json:"flag,omitempty"`
	}
	results := []result{}
	for i, flag := range b.Flags() {
		row := b.Rows[i]
		marks := row.Marks
		if row.Err != nil {
			marks = []*gradebook.Mark{{Report: program.Report{Verdict: program.Error, Message: flag}}}
		}
		for _, m := range marks {
			r := result{row.File, m.Task, m.Verdict, [][2]float64{}, m.K, nil, m.Line, m.Message, row.Student, row.Set, flag}
			for _, p := range m.Points {
				r.Points = append(r.Points, [2]float64{p.X, p.Y})
			}
			if m.Task == task.Decide && len(m.Points) > 0 {
				r.R = &m.R
			}
			results = append(results, r)
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(map[string][]result{"results": results})
}
