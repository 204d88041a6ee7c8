package course

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// This file has the figures of the search through the matrix.

// bounds are those on λ* that decisions have given.
type bounds struct{ lo, hi float64 }

func (b bounds) String() string {
	if math.IsInf(b.hi, 1) {
		return fmt.Sprintf("{bad|lo = %.0f} and {good|hi = ∞}", b.lo)
	}
	return fmt.Sprintf("{bad|lo = %.0f} and {good|hi = %.0f}", b.lo, b.hi)
}

// inDoubt returns hollow's entries between the bounds, sorted.
func (b bounds) inDoubt() (entries []float64) {
	for i, from := range hollow {
		for _, to := range hollow[i+1:] {
			if d := dist(from, to); b.lo < d && d < b.hi {
				entries = append(entries, d)
			}
		}
	}
	sort.Slice(entries, func(i, j int) bool { return entries[i] < entries[j] })
	return entries
}

// halved returns the bounds on hollow's optimum for two centers, after some decisions on the median in doubt.
func halved(decisions int) bounds {
	b := bounds{0, math.Inf(1)}
	for doubt := b.inDoubt(); decisions > 0 && len(doubt) > 0; doubt, decisions = b.inDoubt(), decisions-1 {
		if median := doubt[len(doubt)/2]; must(hollow.Decide(2, median, algo.L2)).Feasible {
			b.hi = median
		} else {
			b.lo = median
		}
	}
	return b
}

// settled returns the tint of an entry.
func (p *pen) settled(entry float64, b bounds) surface.Color {
	switch {
	case entry <= b.lo:
		return p.Alert.Fade(0.3)
	case entry >= b.hi:
		return p.Good.Fade(0.3)
	}
	return p.Grid
}

// halvings is the number of decisions after which none of hollow's entries is in doubt.
const halvings = 5

var halveFigure = Figure{
	Name: "halve", Title: "Deciding the median halves the entries in doubt",
	Knobs: []Knob{{Label: "Decisions", Max: halvings}}, Still: State{1},
	draw: func(p *pen, s State) string {
		b := halved(s[0])
		doubt, marked := b.inDoubt(), b.hi
		if len(doubt) > 0 {
			marked = doubt[len(doubt)/2]
		}
		p.matrix(func(row, col int) surface.Color { return p.settled(dist(hollow[row], hollow[col]), b) })
		for row, from := range hollow {
			if i := slices.IndexFunc(hollow[row+1:], func(to algo.Site) bool { return dist(from, to) == marked }); i >= 0 {
				p.rect(cell(row, row+1+i).Grow(-1), p.Pen(p.Ink, 2.2))
			}
		}
		if len(doubt) == 0 {
			return fmt.Sprintf("With %v, nothing is in doubt. {good|So λ* is hi.}", b)
		}
		return fmt.Sprintf("With %v, %d %s in doubt. The outlined %.0f is next.", b, len(doubt), words.Agree(len(doubt), "entry is", "entries are"), marked)
	},
}

var blockFigure = Figure{
	Name: "block", Title: "Two corners bound a block",
	Knobs: []Knob{{Label: "Top row", Min: 1, Max: len(hollow) - 3, Quiet: true}, {Label: "Left column", Min: 3, Max: len(hollow) - 1, Quiet: true}},
	Start: State{2, 4}, Still: State{1, 6},
	drag: func(_ State, to surface.Pixel) State {
		first := cell(0, 0)
		return State{round((to.Y - first.Y) / cellSize), round((to.X - first.X) / cellSize)}
	},
	draw: func(p *pen, s State) string {
		b := halved(2)
		row, col := min(s[0], s[1]-2)-1, s[1]-1 // the block stays above the diagonal
		least, most := dist(hollow[row+1], hollow[col]), dist(hollow[row], hollow[col+1])
		p.matrix(func(i, j int) surface.Color {
			if i == row+1 && j == col || i == row && j == col+1 {
				return p.settled(dist(hollow[i], hollow[j]), b)
			}
			return p.Paper
		})
		block := cell(row, col)
		block.W, block.H = 2*cellSize, 2*cellSize
		p.rect(block, p.Pen(p.Accent, 2.6))
		p.handles = append(p.handles, block.Center())
		sentence := fmt.Sprintf("Say %v. The corners are %.0f and %.0f, so the block ", b, least, most)
		if most <= b.lo || least >= b.hi {
			return sentence + "is {em|dropped}."
		}
		return sentence + "stays {em|live}."
	},
}

// The large matrix is that of a front of largeH points, whose entries are too many to write.
const (
	largeH, largeK = 32, 3
	largeCell      = 8.75
)

var largeFront = sync.OnceValue(func() algo.Front { return arcOf(largeH) })

// staircase gives each row's first column whose entry covers, or largeH.
var staircase = sync.OnceValue(func() (columns [largeH]int) {
	f := largeFront()
	best := optimum(f, largeK).Radius
	for row := range f {
		columns[row] = row + sort.Search(largeH-row, func(i int) bool { return dist(f[row], f[row+i]) >= best })
	}
	return columns
})

func largeAt(row, col int) surface.Pixel {
	return xy(10+largeCell*float64(col), 10+largeCell*float64(row))
}

// crossed reports whether a block has both entries that are too small and entries that cover.
func crossed(b algo.Block, side int) bool {
	return b.Col < staircase()[b.Row+side-1] && staircase()[b.Row] < b.Col+side
}

func (p *pen) block(b algo.Block, side int, style surface.Style) {
	p.box(largeAt(b.Row, b.Col), largeAt(b.Row+side, b.Col+side), style)
}

// borderPath returns the staircase, from the top of the large matrix to its right side.
func borderPath() (path []surface.Pixel) {
	for row, col := range staircase() {
		if path = append(path, largeAt(row, col)); col == largeH {
			break
		}
		path = append(path, largeAt(row+1, col))
	}
	return path
}

// largeMatrix tints the entries that are too small and those that cover.
func (p *pen) largeMatrix(opacity float64) {
	p.line(surface.Style{Fill: p.Good.Fade(opacity)}, append(borderPath(), largeAt(0, largeH))...)
	p.line(surface.Style{Fill: p.Alert.Fade(opacity)}, append(borderPath(), largeAt(largeH, largeH), largeAt(largeH, 0), largeAt(0, 0))...)
}

// grid draws the lines between the large matrix's blocks.
func (p *pen) grid(side int, style surface.Style) {
	var lines surface.Path
	for i := 0; i <= largeH; i += side {
		lines.Line(largeAt(i, 0), largeAt(i, largeH))
		lines.Line(largeAt(0, i), largeAt(largeH, i))
	}
	lines.Paint(p, style)
}

// key explains a colour, on a line right of the large matrix.
func (p *pen) key(line int, c surface.Color, text string) {
	y := 20 + 24*float64(line)
	p.mark(surface.Square, xy(306, y), 7, surface.Style{Fill: c})
	p.text(xy(318, y), text, p.Ink, surface.Start)
}

// crossedBlocks returns those of a side that the staircase crosses, in its order.
func crossedBlocks(side int) (blocks []algo.Block) {
	for row := 0; row < largeH; row += side {
		for col := 0; col < largeH; col += side {
			if b := (algo.Block{Row: row, Col: col}); crossed(b, side) {
				blocks = append(blocks, b)
			}
		}
	}
	return blocks
}

var borderFigure = Figure{
	Name: "border", Title: "The staircase crosses fewer than 2m blocks",
	Steps: 3, Knobs: []Knob{stepKnob(3), powers("Across, m", 1, 4)}, Start: State{0, 3}, Still: State{3, 3},
	draw: func(p *pen, s State) string {
		step, m := s[0], 1<<s[1]
		side := largeH / m
		blocks := crossedBlocks(side)
		p.largeMatrix(0.25)
		p.grid(1, p.Pen(p.Paper.Fade(0.7), 0.6))
		p.key(0, p.Good.Fade(0.4), "covers")
		p.key(1, p.Alert.Fade(0.4), "too small")
		if step >= 2 {
			for _, b := range blocks {
				p.block(b, side, surface.Style{Fill: p.Color(1).Fade(0.5)})
			}
			p.grid(side, p.Pen(p.Muted, 1))
			p.key(2, p.Color(1).Fade(0.7), "crossed")
		}
		if step >= 1 {
			p.line(p.Pen(p.Ink, 2.2), borderPath()...)
		}
		if step == 3 {
			for i, b := range blocks {
				middle, font := largeAt(b.Row, b.Col).Mid(largeAt(b.Row+side, b.Col+side)), p.Font(min(15, 5.5*float64(side)), p.Ink, surface.Middle)
				font.Bold, font.Halo = true, p.Paper
				p.Text(middle, strconv.Itoa(i+1), font)
			}
		}
		switch step {
		case 0, 1:
			return fmt.Sprintf("Each small square is an entry, decided for k = %d.", largeK)
		case 2:
			return fmt.Sprintf("With m = %d there are %d blocks.", m, m*m)
		}
		return fmt.Sprintf("It crosses {gold|%d of the %d blocks}, and 2m − 1 is %d.", len(blocks), m*m, 2*m-1)
	},
}

// A searchRound is one of the matrix search's.
type searchRound struct {
	side      int
	cut, live []algo.Block
	decisions int
}

// searchRounds returns those of the real search through the large matrix.
var searchRounds = sync.OnceValue(func() (rounds []searchRound) {
	run := algo.Run{Observer: func(e algo.Event) {
		switch e := e.(type) {
		case algo.BlocksSplit:
			rounds = append(rounds, searchRound{side: e.Size, cut: e.Blocks})
		case algo.BlocksPruned:
			rounds[len(rounds)-1].live = e.Blocks
		case algo.Narrowed:
			rounds[len(rounds)-1].decisions++
		}
	}}
	must(run.MatrixOnFront(largeFront(), largeK))
	return rounds
})

var roundsFigure = Figure{
	Name: "rounds", Title: "Few blocks stay live after each round",
	Knobs: []Knob{{Label: "Round", Min: 1, Max: 5}}, Start: State{1}, Still: State{3},
	draw: func(p *pen, s State) string {
		r, onStaircase := searchRounds()[s[0]-1], 0
		p.largeMatrix(0.06)
		for _, b := range r.cut {
			c := p.Dominated.Fade(0.35)
			if live := slices.Contains(r.live, b); live && crossed(b, r.side) {
				c = p.Color(1).Fade(0.7)
				onStaircase++
			} else if live {
				c = p.Color(0).Fade(0.6)
			}
			p.block(b, r.side, surface.Style{Fill: c, Stroke: p.Paper, Width: 1.2})
		}
		p.line(p.Pen(p.Ink, 1.8), borderPath()...)
		p.key(0, p.Color(1).Fade(0.7), "crossed")
		p.key(1, p.Color(0).Fade(0.6), "other live")
		p.key(2, p.Dominated.Fade(0.35), "dropped")
		sentence := fmt.Sprintf("m = %d. Of %d blocks, ", largeH/r.side, len(r.cut))
		if len(r.live) == 0 {
			return sentence + "none is live after " + words.Count(r.decisions, "decision") + ", so λ* is hi."
		}
		return sentence + fmt.Sprintf("{gold|%d crossed} and {blue|%d more} are live after %s.", onStaircase, len(r.live)-onStaircase, words.Count(r.decisions, "decision"))
	},
}
