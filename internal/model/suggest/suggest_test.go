package suggest

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func read(text string) *table.Table {
	return fixture.Must(reader.Read("t.csv", []byte(text), reader.Options{}))
}

func shared(t *testing.T, name string) *table.Table {
	return read(string(fixture.Must(os.ReadFile(fixture.Shared(t, name)))))
}

func offers(t *table.Table) []string {
	var texts []string
	for _, offer := range fixture.Must(TradeOffs(t, 4, nil)) {
		var axes []string
		for i, column := range []int{offer.X, offer.Y} {
			goal := map[bool]string{false: " min", true: " max"}[offer.Axes[i].Maximize]
			axes = append(axes, t.Columns[column].Name+goal+map[bool]string{true: " log"}[offer.Axes[i].Log])
		}
		texts = append(texts, strings.Join(axes, ", "))
	}
	return texts
}

func TestGoalsFromNames(t *testing.T) {
	for want, names := range map[Goal]string{
		Higher: "top1;val_acc;Accuracy (%);F1;mAP50;tokens/s;samples_per_second;neg_mean_squared_error;cost_efficiency;X ↑;miles_per_gallon;" +
			"Speed (m/s);Speed (km/h);Speed (ms⁻¹);Time (FPS);Latency (img/s);Score (ops/ms);Battery life (s);mIoU (ms);Accuracy (w/o aug);Recall (MS MARCO);accuracy at 10 ms;Time (ms) ↑;speed_min",
		Lower: "top1_err;val/loss;latency_ms;param_count;Params (M);mean_score_time;price per hour;GFLOPs;error_rate;seconds per step;" +
			"Speed (ms);speed_ms;Speed [s];Speed (ms/img);Speed (s/it);Speed CPU ONNX (ms);Speed (V100, ms);speed_ms_cpu;Speed (min);Performance (ns/op);Throughput (µs);" +
			"Efficiency (Wh/km);Performance (MiB);Epoch time (s);Cost ($/h);latency at 100 qps",
		Unknown: "income;params_size_hint;batch_size;learning_rate;laptop;according",
	} {
		for name := range strings.SplitSeq(names, ";") {
			if got := GoalOf(&table.Table{Columns: []table.Column{{Name: name}}}, 0); got != want {
				t.Errorf("%s: got %d, want %d", name, got, want)
			}
		}
	}
}

func TestAUnitInTheCellsOutranksTheName(t *testing.T) {
	for text, want := range map[string]Goal{
		"Speed,n\n9 ms,1\n5 ms,2\n": Lower, "Speed,n\n1:30,1\n2:10,2\n": Lower, "Time,n\n9 it/s,1\n5 it/s,2\n": Higher,
		"Score,Units,n\n9,ns/op,1\n5,ns/op,2\n": Lower, "Score,n\n9%,1\n5%,2\n": Higher,
	} {
		if got := GoalOf(read(text), 0); got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
}

func TestWhereTheDefaultsAreAGuess(t *testing.T) {
	for head, want := range map[string]bool{"cost,loss": false, "f1,f2": false, "5,6": false, "cost,accuracy": true, "income,age": true} {
		if got := IsGuess(read(head + "\n1,2\n2,1\n")); got != want {
			t.Errorf("%s: got %v", head, got)
		}
	}
	if !IsGuess(read("cost,loss,time\n5,2,3\n2,1,4\n")) {
		t.Error("two of three columns are a guess")
	}
}

func TestRealTradeOffs(t *testing.T) {
	for file, want := range map[string]string{
		"timm_results-imagenet.csv":        "param_count min log, top1 max",
		"moocore_tpls50x20_1_MWT.csv":      "Makespan min, WeightedTardiness min",
		"vega_gapminder-health-income.csv": "income min log, health max",
		"optuna_hparam_search_log.csv":     "values_",
	} {
		got := offers(shared(t, file))
		t.Log(got)
		if len(got) == 0 || !strings.HasPrefix(got[0], want) || strings.Contains(fmt.Sprint(got), "_err") {
			t.Errorf("%s: got %q, want %q first", file, got, want)
		}
	}
}

func TestNeverTwoFormsOfOneQuantity(t *testing.T) {
	text := "a,a_left,a_inverse,b\n"
	for i := range 5000 {
		a := float64(2 + i*37%89)
		text += fmt.Sprintf("%v,%v,%v,%v\n", a, 100-a, 1/a, -a-float64(i%23))
	}
	if got := offers(read(text)); !slices.Equal(got, []string{"a min, b min"}) {
		t.Errorf("got %q", got)
	}
	if got := offers(read("accuracy,error\n90,10\n80,20\n75,25\n")); got != nil {
		t.Errorf("got %q", got)
	}
	if got := offers(read("cost,error\n1,30\n2,20\n3,10\n")); len(got) != 1 {
		t.Errorf("a straight front is a trade-off: got %q", got)
	}
}

func TestDoubtfulRowsAndGapsDoNotSwayTheOffer(t *testing.T) {
	for text, want := range map[string]string{
		"cost,loss,feasible\n1,9,yes\n2,5,yes\n4,4,yes\n0,0,no\n": "cost min, loss min",
		"1.5,9,,\n2,5,,\n3,6,1,7\n4,2,2,3\n5,1,5,2\n":             "column 1 min, column 2 min",
	} {
		if got := offers(read(text)); len(got) == 0 || got[0] != want {
			t.Errorf("%q: got %q, want %q first", text, got, want)
		}
	}
}

func TestLabelsTellRowsApart(t *testing.T) {
	for text, want := range map[string]int{
		"at,kind,run,x,y\n2024-01-02,a,red,1,2\n2024-01-03,a,blue,2,1\n2024-01-04,b,tan,2,1\n":                                                 2,
		"id,start,state,x,y\n7,21:37.4,done,1,2\n3,19:55.5,done,2,1\n":                                                                         0,
		"when,trial,state,x,y\nMon Jan 2 15:04:05 2024,0,done,1,2\nTue Jan 3 15:04:05 2024,1,pruned,2,1\nTue Jan 3 16:04:05 2024,2,done,2,1\n": 1,
		"dir,number,x,y\n2024-01-02_10-11-12,0,1,2\n2024-01-02_10-15-12,1,2,1\n":                                                               1,
		"x,y,state\n1,2,done\n2,1,done\n": -1,
	} {
		if got := Label(read(text)); got != want {
			t.Errorf("%q: got column %d, want %d", text, got, want)
		}
	}
}
