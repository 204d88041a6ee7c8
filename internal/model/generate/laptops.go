package generate

import (
	"math"
	"strconv"
)

// Laptops is the example that the page opens on, and Problem says what is asked of it.
var Laptops = Recipe{Family: "laptops", N: 66, Seed: 5}

// Problem states the problem in the words of [Laptops].
const Problem = "Which few of these made-up laptops should a shop stock, so that every laptop worth buying is close to one of them?"

// Both axes are scores out of 100, so that a distance means something unscaled.
var laptops = Family{
	Name: "laptops", Title: "Made-up laptops", About: "Speed against battery life, as scores out of 100.",
	Axes: [2]string{"speed score", "battery score"},
	name: laptopName,
	point: func(r *random) (float64, float64) {
		x, y, depth := r.nearArc()
		// Half-way between the arc and its chord, neighbours differ by whole scores even at the ends.
		bulge := mul(depth, 0.5+0.5/(x+y))
		return math.Round(10 + mul(88, mul(x, bulge))), math.Round(38 + mul(58, mul(y, bulge)))
	},
}

var birds = [...]string{
	"Heron", "Wren", "Finch", "Ibis", "Lark", "Tern", "Crane", "Robin", "Egret", "Plover", "Kite", "Stork",
	"Pipit", "Avocet", "Linnet", "Puffin", "Siskin", "Dunlin", "Oriole", "Petrel", "Curlew", "Magpie", "Grebe",
}

func laptopName(index int) string {
	return birds[index%len(birds)] + " " + strconv.Itoa(13+index/len(birds))
}
