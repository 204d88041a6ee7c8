// Package suggest guesses what a table's reader wants to trade off, from the columns'
// names and a sample of the rows. A table's defaults, which scripts rely on, never depend on it.
package suggest

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A Goal is the direction in which a column gets better.
type Goal int

// The goals.
const (
	Lower   Goal = -1
	Unknown Goal = 0
	Higher  Goal = 1
)

// Words that suggest a goal. The first list with one of a name's words decides, so that
// top1_err is lower and cost_efficiency higher. A trailing s or number is ignored.
var vocabulary = []struct {
	goal  Goal
	words []string
}{
	{Higher, strings.Fields(`efficiency speedup throughput saving reduction improvement utilization utilisation
		battery lifetime expectancy uptime endurance mtbf`)},
	{Lower, strings.Fields(`loss err error mse rmse mae mape wer cer fid nll logloss perplexity ppl regret rank
		latency time runtime walltime duration delay elapsed makespan tardiness lateness overhead
		cost price expense fee risk failure defect mortality penalty violation emission co2 consumption`)},
	{Higher, strings.Fields(`accuracy acc top precision recall auc auroc ap map miou iou dice bleu rouge psnr ssim
		ndcg mrr elo score reward return profit revenue yield quality rating fitness utility benefit gain
		speed bandwidth fps qps rps tps mpg win success pass coverage health strength reliability performance
		sharpe sensitivity specificity mmlu`)},
	{Lower, strings.Fields(`param parameter size byte kb mb gb mib gib memory mem ram vram rss flop gflop mflop mac gmac
		energy watt power weight mass area distance drag stress deflection misses ms ns sec second`)},
}

// GoalOf returns the goal that a column suggests: by an arrow, or else by its unit, or else by its name.
func GoalOf(t *table.Table, column int) Goal {
	c := t.Columns[column]
	parts, byUnit := wordsOf(c.Name), goalOfUnit(c)
	switch {
	case slices.Contains(parts, "↑"):
		return Higher
	case slices.Contains(parts, "↓"):
		return Lower
	case byUnit != Unknown && !hasSettingPrefix(c.Name):
		return byUnit
	case isSetting(c.Name):
		return Unknown
	case slices.Contains(parts, "f1") && !hasNeighbour(t, column, "f0", "f2"), slices.Contains(parts, "r2") && !hasNeighbour(t, column, "r1"):
		parts = append(parts, "score") // but f1 beside f2 is an objective's number
	}
	for _, entry := range vocabulary {
		if !hasAny(parts, entry.words...) {
			continue
		}
		if hasAny(parts, "neg", "negative") && !hasAny(parts, "likelihood") {
			return -entry.goal
		}
		return entry.goal
	}
	return Unknown
}

var respelled = strings.NewReplacer("/", " per ", "IoU", "iou")

// wordsOf splits a name such as val_loss, valLoss or "tokens/s" into words in lower case.
func wordsOf(name string) []string {
	parts := table.NameWords(respelled.Replace(name))
	for _, arrow := range []string{"↑", "↓"} {
		if strings.Contains(name, arrow) {
			parts = append(parts, arrow)
		}
	}
	return parts
}

func hasAny(parts []string, words ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool {
		return slices.Contains(words, part) || slices.Contains(words, strings.TrimSuffix(part, "s")) ||
			slices.Contains(words, strings.TrimRight(part, "0123456789"))
	})
}

// hasNeighbour reports whether the name of a column near this one has one of the words.
func hasNeighbour(t *table.Table, column int, words ...string) bool {
	const reach = 16
	return slices.ContainsFunc(t.Columns[max(0, column-reach):min(len(t.Columns), column+reach)], func(c table.Column) bool {
		return slices.ContainsFunc(wordsOf(c.Name), func(part string) bool { return slices.Contains(words, part) })
	})
}

// isSetting recognises the inputs of an experiment, as trackers name them.
func isSetting(name string) bool {
	return hasSettingPrefix(name) || hasAny(wordsOf(name), "batch", "lr", "decay", "dropout", "momentum", "seed", "epoch", "thread", "iteration")
}

func hasSettingPrefix(name string) bool {
	name = strings.ToLower(name)
	for _, prefix := range []string{"params_", "params.", "param_", "config/", "config.", "hp_"} {
		if rest, ok := strings.CutPrefix(name, prefix); ok {
			return !slices.Contains([]string{"count", "m", "b", "k", "millions", "total", "size", "mb", "gb"}, rest)
		}
	}
	return false
}

// isSpread recognises a column that qualifies another, such as its deviation.
func isSpread(name string) bool {
	return hasAny(wordsOf(name), "std", "stddev", "stdev", "sd", "stderr", "sem", "ci", "diff")
}

// isMoment recognises a column that says when a row was made.
func isMoment(name string) bool {
	parts := wordsOf(name)
	return hasAny(parts, "date", "datetime", "timestamp", "created", "started", "finished", "updated") ||
		len(parts) == 2 && hasAny(parts, "start", "end", "finish") && hasAny(parts, "time")
}

// isNumbered reports whether a name is one of the stems with a number, as are f2, X_0 and var[3].
func isNumbered(name string, stems ...string) bool {
	joined := strings.Join(wordsOf(strings.TrimSuffix(name, "(x)")), "")
	stem := strings.TrimRight(joined, "0123456789")
	return stem != joined && hasAny([]string{stem}, stems...)
}

// isVariable recognises the names that optimisers give to what they vary, such as var_0 and x1.
func isVariable(name string) bool {
	parts := wordsOf(name)
	return isNumbered(name, "x", "var", "variable", "dv", "param", "parameter", "gene", "input", "theta") ||
		len(parts) > 1 && hasAny(parts[:1], "var", "variable", "dv", "decision") ||
		len(parts) > 1 && parts[0] == "design" && hasAny(parts[1:2], "var", "variable")
}

// isObjective recognises the names that optimisers give to what they minimise, such as f2 and values_0.
func isObjective(name string) bool {
	parts := wordsOf(name)
	return isNumbered(name, "f", "y", "o", "value", "output", "target", "criterion", "cost", "fit") ||
		len(parts) > 0 && hasAny(parts[:1], "obj", "objective")
}

// isPlaceholder recognises names that say nothing, such as x, and those of columns that have none.
func isPlaceholder(name string) bool {
	parts := wordsOf(name)
	return len(parts) > 0 && len(parts) <= 2 && hasAny(parts[:1], "f", "value", "x", "y", "column", "col")
}
