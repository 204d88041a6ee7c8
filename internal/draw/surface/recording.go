package surface

// A Recording is a surface that keeps what is drawn on it, so that one layout serves every
// format. Its slices hold no pointers, so they can cross to a worker as they lie in memory.
type Recording struct {
	Calls    []Call
	Commands Path   // the calls' paths
	Bytes    []byte // their texts and pixels
}

// A Call is one recorded call of a surface's method.
type Call struct {
	method   method
	from, to int // its part of Commands or of Bytes
	rect     Rect
	style    Style
	font     Font
	across   int // an image's pixels
}

type method uint8

const (
	callPath method = iota
	callText
	callImage
	callClip
	callUnclip
)

func (r *Recording) record(c Call, data []byte) {
	c.from, c.to = len(r.Bytes), len(r.Bytes)+len(data)
	r.Calls, r.Bytes = append(r.Calls, c), append(r.Bytes, data...)
}

// Path implements Surface.
func (r *Recording) Path(p Path, s Style) {
	r.Calls = append(r.Calls, Call{method: callPath, from: len(r.Commands), to: len(r.Commands) + len(p), style: s})
	r.Commands = append(r.Commands, p...)
}

// Text implements Surface.
func (r *Recording) Text(at Pixel, text string, f Font) {
	r.record(Call{method: callText, rect: Around(at, 0), font: f}, []byte(text))
}

// Image implements Surface.
func (r *Recording) Image(box Rect, b *Bitmap) {
	r.record(Call{method: callImage, rect: box, across: b.W}, b.Pix)
}

// Clip implements Surface.
func (r *Recording) Clip(box Rect) { r.record(Call{method: callClip, rect: box}, nil) }

// Unclip implements Surface.
func (r *Recording) Unclip() { r.record(Call{method: callUnclip}, nil) }

// Texts returns all the texts, one after another.
func (r *Recording) Texts() string {
	var texts []byte
	for _, c := range r.Calls {
		if c.method == callText {
			texts = append(texts, r.Bytes[c.from:c.to]...)
		}
	}
	return string(texts)
}

// Replay draws what was recorded, with every length multiplied by scale.
func (r *Recording) Replay(on Surface, scale float64) {
	scaled := func(p Pixel) Pixel { return Pixel{scale * p.X, scale * p.Y} }
	for _, c := range r.Calls {
		box := Rect{scale * c.rect.X, scale * c.rect.Y, scale * c.rect.W, scale * c.rect.H}
		switch c.method {
		case callPath:
			path := make(Path, 0, c.to-c.from)
			for _, step := range r.Commands[c.from:c.to] {
				path = append(path, Command{step.Verb, scaled(step.At), scaled(step.Radii)})
			}
			on.Path(path, Style{c.style.Fill, c.style.Stroke, scale * c.style.Width, scale * c.style.Dash})
		case callText:
			c.font.Size *= scale
			on.Text(Pixel{box.X, box.Y}, string(r.Bytes[c.from:c.to]), c.font)
		case callImage:
			on.Image(box, &Bitmap{c.across, (c.to - c.from) / 4 / c.across, r.Bytes[c.from:c.to]})
		case callClip:
			on.Clip(box)
		case callUnclip:
			on.Unclip()
		}
	}
}
