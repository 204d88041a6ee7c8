package plot

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
)

// maxDots is the most dominated points that are drawn as marks.
const maxDots = 2000

// Dense reports whether a cloud's dominated points are drawn as an image.
func Dense(c *answer.Cloud) bool { return len(c.Points)-len(c.Front) > maxDots }

// An Image is a cloud binned into pixels. It remembers what it covers, so that it
// can be stretched to follow a pan or zoom until there is time for a new one.
type Image struct {
	Bitmap
	from, to algo.Point // the plane's points at its top left and bottom right
}

// Bin returns the image of a dense cloud in a frame, or nil for a sparse one. Ink
// deepens with the logarithm of a bin's count, so that both a lone point and the
// shape of the crowd show. density is the surface's pixels per CSS pixel.
func Bin(c *answer.Cloud, f Frame, t Theme, density float64) *Image {
	return BinGroups(c, nil, f, t, density)
}

// BinGroups is Bin in the colours of groups, if there are any. A bin has its last point's.
func BinGroups(c *answer.Cloud, groups *answer.Groups, f Frame, t Theme, density float64) *Image {
	if !Dense(c) {
		return nil
	}
	img := &Image{
		Bitmap: Bitmap{W: int(f.Area.W * density), H: int(f.Area.H * density)},
		from:   f.Plane(Pixel{f.Area.X, f.Area.Y}), to: f.Plane(Pixel{f.Area.Right(), f.Area.Bottom()}),
	}
	w, h := float64(img.W), float64(img.H)
	x0, y0 := img.from.X, img.from.Y
	perX, perY := w/f.Area.W/f.Step.X, h/f.Area.H/f.Step.Y
	counts, visible := make([]uint8, img.W*img.H), 0
	colors, groupAt := []Color{t.Muted}, make([]uint8, len(counts))
	if groups != nil {
		colors = make([]Color, len(groups.List))
		for group := range colors {
			_, colors[group] = t.GroupMark(groups, group)
		}
	}
	for i, p := range c.Points {
		if x, y := (p.X-x0)*perX, (p.Y-y0)*perY; x >= 0 && x < w && y >= 0 && y < h {
			bin := int(y)*img.W + int(x)
			if counts[bin] < math.MaxUint8 {
				counts[bin]++
			}
			if groups != nil {
				groupAt[bin] = groups.Of[i]
			}
			visible++
		}
	}

	// Where few points are in view, each is a blot large enough to see.
	blot, faintest := 1, 0.22
	if room := f.Area.W * f.Area.H / float64(visible+1); room > 4 {
		blot, faintest = int(math.Round(min(4, math.Sqrt(room)/3+0.8)*density*t.Scale)), 0.55
	}
	inks := make([][256]uint32, len(colors)) // by group and count
	for group, color := range colors {
		for n := 1; n < len(inks[group]); n++ {
			faded := color.Fade(min(1, faintest*0.8+0.12*math.Log2(float64(n))))
			inks[group][n] = bits.ReverseBytes32(uint32(faded))
		}
	}
	img.Pix = make([]byte, 4*len(counts))
	for i, n := range counts {
		if n == 0 {
			continue
		}
		ink := inks[groupAt[i]][n]
		left, top := max(0, i%img.W-blot/2), max(0, i/img.W-blot/2)
		for y := top; y < min(top+blot, img.H); y++ {
			for x := left; x < min(left+blot, img.W); x++ {
				if pixel := img.Pix[4*(y*img.W+x):]; pixel[3] < byte(ink>>24) {
					binary.LittleEndian.PutUint32(pixel, ink)
				}
			}
		}
	}
	return img
}

func (img *Image) draw(p Plot) {
	a, b := p.Pixel(img.from), p.Pixel(img.to)
	p.Image(Rect{a.X, a.Y, b.X - a.X, b.Y - a.Y}, &img.Bitmap)
}
