package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// plotFlags holds the flags that plot has besides solve's.
type plotFlags struct {
	output, format string
}

func plotCommand(env Env) *cobra.Command {
	var p plotFlags
	cmd := &cobra.Command{
		Use:   "plot FILE|- -k N -o figure.svg|pdf|png",
		Short: "Draw a table's front and shortlist as a figure for a paper",
		Long:  "Answer as solve does, draw the answer, and print a caption for the figure.",
		Example: "  paretoscope plot models.csv -k 5 --x params --y accuracy --goal min,max \\\n" +
			"    --log x --x-name 'Parameters (millions)' -o figure.pdf",
		Args: oneArgument(fileArgument),
		RunE: func(cmd *cobra.Command, args []string) error { return env.plot(cmd, args[0], p) },
	}
	f := cmd.Flags()
	f.StringVarP(&p.output, "output", "o", "", "the `file` to write, or - for standard output")
	f.StringVar(&p.format, "format", "", "the `format`: svg, pdf or png (default: by the file's name)")
	f.String("size", "column", "the `size`: column, two-columns, slide, a width\nsuch as 120mm, or both sides, such as 85x65mm")
	f.String("title", "", "a `text` above the figure")
	f.String("x-name", "", "the x axis's `name`, with its unit (default: the column's)")
	f.String("y-name", "", "the y axis's `name`")
	f.StringSlice("hide", nil, "the `layers` to leave out, of\n"+strings.Join(layers.Switches, ", "))
	f.Bool("uncropped", false, "show far-off rows even if they squeeze the front")
	addSolveFlags(cmd)
	return cmd
}

// parse checks the flags, and fills in what follows from them.
func (p *plotFlags) parse() error {
	named := extension(p.output)
	p.format = strings.ToLower(p.format)
	switch known := slices.Contains(encode.Formats, named); {
	case p.output == "":
		return errors.New("name the figure's file with -o, such as -o figure.pdf")
	case p.format == "" && !known:
		return fmt.Errorf("-o %s does not end in .svg, .pdf or .png; say which with --format", p.output)
	case p.format == "":
		p.format = named
	case !slices.Contains(encode.Formats, p.format):
		return fmt.Errorf("--format must be one of %s, not %q", strings.Join(encode.Formats, ", "), p.format)
	case known && p.format != named:
		return fmt.Errorf("--format %s goes against the name %s", p.format, p.output)
	}
	return nil
}

// figureOptions returns a scene's options, with those that flags give in their place.
func figureOptions(cmd *cobra.Command, p scene.Print) (paper.Options, error) {
	for name, text := range map[string]*string{"size": &p.Size, "title": &p.Title, "x-name": &p.AxisNames[0], "y-name": &p.AxisNames[1]} {
		if value, ok := given(cmd, name); ok {
			*text = value
		}
	}
	if _, ok := given(cmd, "hide"); ok {
		p.Hide = strings.Join(repeated(cmd, "hide"), ",")
	}
	if value, ok := given(cmd, "uncropped"); ok {
		p.Uncropped = value == "true"
	}
	return paper.OptionsOf(p)
}

func (e Env) plot(cmd *cobra.Command, input string, p plotFlags) error {
	if err := p.parse(); err != nil {
		return err
	}
	if _, err := figureOptions(cmd, scene.Print{}); err != nil { // so that a typo does not wait for a large file
		return err
	}
	e, to, err := e.destination(p.output, input)
	if err != nil {
		return err
	}
	report, err := e.solved(cmd, input)
	if err != nil {
		return err
	}
	options, err := figureOptions(cmd, report.Scene.Print)
	if err != nil {
		return err
	}
	fig, err := figure.New(report, options)
	if err != nil {
		return err
	}
	file, err := encode.File(&fig.Drawing, p.format)
	if err != nil {
		return err
	}
	if err := to.write(func(w io.Writer) error {
		_, err := w.Write(file)
		return err
	}); err != nil {
		return err
	}

	for _, note := range fig.Notes {
		e.warn("note: %s", note)
	}
	if fig.Cropped {
		e.warn("note: far-off rows are out of view, so that the front can be read; --uncropped shows them")
	}
	if fig.Missing != "" && p.format != "svg" {
		e.warn("warning: %s", fig.Missing)
	}
	if to.path == "" { // the figure has taken standard output
		e.Out = e.Err
	}
	_, err = fmt.Fprintln(e.Out, export.Printable(fig.Caption))
	return err
}
