package layers

// knee points out the knee of a table's front.
type knee struct{ unlisted }

func (knee) Draw(p *Pen) {
	if position, ok := p.Space.Knee(); ok && p.Space.Table != nil {
		p.Labels = append(p.Labels, Label{At: p.OnFront(position), Text: "knee", Inward: true, Pointing: true})
	}
}
