package tab

// The fake window holds one element at a time: the one last revealed. All others are below it.

func (f fake) Reveal(id string) { f.Revealed = id }

func (f fake) Show(id string) { f.Shown = id }

func (f fake) Place(id string) (top, bottom float64) {
	if id == f.Revealed {
		return 0, 1
	}
	return 1, 2
}

func (f fake) PrintPage() { f.Browser.Media.Paper = true }
