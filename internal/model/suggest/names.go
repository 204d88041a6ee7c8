// Package suggest guesses what a table's reader wants to trade off, from the columns'
// names and a sample of the rows. It only ever offers: no default depends on it.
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
	{Higher, strings.Fields(`↑ efficiency speedup throughput saving reduction improvement utilization utilisation
		battery lifetime expectancy uptime`)},
	{Lower, strings.Fields(`↓ loss err error mse rmse mae mape wer cer fid nll logloss perplexity ppl regret rank
		latency time runtime walltime duration delay elapsed makespan tardiness lateness overhead
		cost price expense fee risk failure defect mortality penalty violation emission co2 consumption`)},
	{Higher, strings.Fields(`accuracy acc top precision recall auc auroc ap map miou iou dice bleu rouge psnr ssim
		ndcg mrr elo score reward return profit revenue yield quality rating fitness utility benefit gain
		speed bandwidth fps qps rps tps mpg win success pass coverage health strength reliability performance
		sharpe sensitivity specificity mmlu`)},
	{Lower, strings.Fields(`param parameter size byte kb mb gb mib gib memory mem ram vram rss flop gflop mflop mac gmac
		energy watt power weight mass area distance ms ns sec second`)},
}

// GoalOf returns the goal that a column's name suggests.
func GoalOf(t *table.Table, column int) Goal {
	name := t.Columns[column].Name
	parts := wordsOf(name)
	switch {
	case isSetting(name):
		return Unknown
	case isRate(parts):
		return Higher
	case slices.Contains(parts, "f1") && !hasColumn(t, "f2"), slices.Contains(parts, "r2") && !hasColumn(t, "r1"):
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

// wordsOf splits a name such as val_loss, valLoss or "tokens/s" into words in lower case.
func wordsOf(name string) []string {
	parts := table.NameWords(strings.ReplaceAll(name, "/", " per "))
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

func hasColumn(t *table.Table, word string) bool {
	return slices.ContainsFunc(t.Columns, func(c table.Column) bool { return slices.Contains(wordsOf(c.Name), word) })
}

// isRate recognises what is got for a unit of time, money or fuel, such as samples_per_sec.
func isRate(parts []string) bool {
	at := slices.Index(parts, "per")
	return at > 0 && at+1 < len(parts) && !hasAny(parts[:at], "cost", "price", "error", "usd", "dollar") &&
		hasAny(parts[at+1:at+2], "s", "sec", "second", "min", "minute", "hour", "watt", "joule", "dollar", "gallon")
}

// isSetting recognises the inputs of an experiment, as trackers name them.
func isSetting(name string) bool {
	name = strings.ToLower(name)
	for _, prefix := range []string{"params_", "params.", "param_", "config/", "config.", "hp_"} {
		if rest, ok := strings.CutPrefix(name, prefix); ok {
			return !slices.Contains([]string{"count", "m", "b", "k", "millions", "total", "size"}, rest)
		}
	}
	parts := wordsOf(name)
	return hasAny(parts, "batch", "lr", "decay", "dropout", "momentum", "seed", "epoch", "thread", "iteration")
}

// isSpread recognises a column that qualifies another, such as its deviation.
func isSpread(name string) bool {
	return hasAny(wordsOf(name), "std", "stddev", "stdev", "sd", "stderr", "sem", "ci", "diff")
}

// isObjective recognises the names that optimisers give to what they minimise, such as f2
// and values_0, and those of columns that have no name.
func isObjective(name string) bool {
	parts := wordsOf(name)
	return len(parts) > 0 && len(parts) <= 2 && hasAny(parts[:1], "f", "obj", "objective", "value", "x", "y", "column", "col")
}
