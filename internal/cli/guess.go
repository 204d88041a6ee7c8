package cli

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

func addSuggestFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("suggest", false, "take the likeliest columns, goals, log axes and label,\nas the page offers them, where no flag gives them")
}

func wantsSuggestion(cmd *cobra.Command) bool {
	value, _ := given(cmd, "suggest")
	return value == "true"
}

// bestOffer returns the likeliest trade-off that keeps the columns which the flags name.
func bestOffer(cmd *cobra.Command, s scene.Scene) (suggest.TradeOff, bool) {
	wanted := [2]int{-1, -1}
	if asksAny(cmd, "x") {
		wanted[0] = s.Selection.X
	}
	if asksAny(cmd, "y") {
		wanted[1] = s.Selection.Y
	}
	return suggest.Best(s.Table, wanted)
}

// betterLabel returns the column that should name the rows, or −1 if the scene's will do.
func betterLabel(cmd *cobra.Command, s scene.Scene) int {
	if asksAny(cmd, "label") {
		return -1
	}
	if label := suggest.Label(s.Table); label != s.Label {
		return label
	}
	return -1
}

// takeSuggestion gives the scene the best offer, and says which flags would do the same.
func (e Env) takeSuggestion(cmd *cobra.Command, s *scene.Scene) error {
	if s.Table == nil {
		return errors.New("--suggest needs a table, and this scene has none")
	}
	label := betterLabel(cmd, *s)
	if label >= 0 {
		s.Label = label
	}
	offer, ok := bestOffer(cmd, *s)
	if !ok {
		e.warn("warning: --suggest found no two columns that conflict, so the columns and goals stay as they were")
		return nil
	}
	if asksAny(cmd, "log") {
		offer.Axes[0].Log, offer.Axes[1].Log = false, false
	}
	if offer != suggest.Of(*s) {
		moved := *s
		moved.Selection.X, moved.Selection.Y = offer.X, offer.Y
		e.dropEdits(&moved, s.Selection)
		*s = offer.Apply(*s)
	}
	overruled := *s
	if err := applySettings(cmd, &overruled); err != nil {
		return err
	}
	e.warn("note: --suggest took %s", offerFlags(s.Table, suggest.Of(overruled), label))
	return nil
}

// doubtDefaults warns where what the flags leave to the defaults is probably not what is meant.
func (e Env) doubtDefaults(cmd *cobra.Command, s scene.Scene) {
	doubted := !asksAny(cmd, "goal") && e.doubtGoals(s)
	if (!asksAny(cmd, "x") || !asksAny(cmd, "y")) && suggest.IsGuess(s.Table) {
		offer, ok := bestOffer(cmd, s)
		now := suggest.Of(s)
		if offer.X == now.Y && offer.Y == now.X {
			offer = offer.Swapped()
		}
		otherColumns := offer.X != now.X || offer.Y != now.Y
		otherGoals := !asksAny(cmd, "goal") && !doubted && (offer.Axes[0].Maximize || offer.Axes[1].Maximize)
		if ok && (otherColumns || otherGoals) {
			e.warn("warning: %q and %q are only a guess at what to trade off. For a likelier one, add --suggest, or %s",
				s.AxisName(0), s.AxisName(1), offerFlags(s.Table, offer, betterLabel(cmd, s)))
			return
		}
	}
	if s.Label >= 0 && suggest.HoldsTimes(s.Table, s.Label) {
		if label := betterLabel(cmd, s); label >= 0 {
			e.warn("note: the rows are named by the times in %q. For a likelier label, add --label %s", s.Table.Columns[s.Label].Name, shellWord(columnRef(s.Table, label)))
		}
	}
}

// doubtGoals warns where the default, that lower is better, goes against a column's name,
// and reports whether it did.
func (e Env) doubtGoals(s scene.Scene) bool {
	var names []string
	goals := []string{"min", "min"}
	for axis, column := range [2]int{s.Selection.X, s.Selection.Y} {
		if suggest.GoalOf(s.Table, column) == suggest.Higher {
			names, goals[axis] = append(names, strconv.Quote(s.AxisName(axis))), "max"
		}
	}
	if len(names) > 0 {
		e.warn("warning: by default lower is better, but for %s higher usually is; say which with --goal, such as --goal %s",
			words.List(names, len(names)), strings.Join(goals, ","))
	}
	return len(names) > 0
}

// offerFlags writes a trade-off, and a label unless it is −1, as flags to paste into a shell.
func offerFlags(t *table.Table, offer suggest.TradeOff, label int) string {
	goals, logs := []string{"min", "min"}, []string(nil)
	for i, axis := range offer.Axes {
		if axis.Maximize {
			goals[i] = "max"
		}
		if axis.Log {
			logs = append(logs, "xy"[i:i+1])
		}
	}
	flags := []string{"--x", shellWord(columnRef(t, offer.X)), "--y", shellWord(columnRef(t, offer.Y)), "--goal", strings.Join(goals, ",")}
	if logs != nil {
		flags = append(flags, "--log", strings.Join(logs, ","))
	}
	if label >= 0 {
		flags = append(flags, "--label", shellWord(columnRef(t, label)))
	}
	return strings.Join(flags, " ")
}

// columnRef returns a column's name, or its number if the name would not find it again
// once it is printed.
func columnRef(t *table.Table, column int) string {
	finds := func(ref string) bool {
		found, err := t.Find(ref)
		return err == nil && found == column
	}
	if name := t.Columns[column].Name; finds(name) && name == export.Printable(name) && name != "none" {
		return name
	}
	number := strconv.Itoa(column + 1)
	if !finds(number) { // another column has that name
		return "+" + number
	}
	return number
}

// shellWord quotes a text for a POSIX shell, if it needs that.
func shellWord(text string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-+./", r)
	}
	if text != "" && !strings.ContainsFunc(text, special) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
