package plot

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// maxDots is the most dominated points that are drawn as marks.
const maxDots = 2000

// Dense reports whether a cloud's dominated points are drawn as an image.
func Dense(c *answer.Cloud) bool { return len(c.Points)-len(c.Front) > maxDots }

// An Image is a cloud binned into pixels. It remembers what it covers, so that it
// can be stretched to follow a pan or zoom until there is time for a new one.
type Image struct {
	surface.Bitmap
	from, to algo.Point // the plane's points at its top left and bottom right
}

// A Binning is all that a dense cloud's image depends on.
type Binning struct {
	Cloud   *answer.Cloud
	Groups  *answer.Groups // if set, a bin has the colour of one of its points
	Frame   Frame
	Theme   Theme
	Density float64 // the surface's pixels per CSS pixel
}

// Image returns the image of a dense cloud, or nil for a sparse one. Ink deepens with the
// logarithm of a bin's count, so that both a lone point and the shape of the crowd show.
func (b Binning) Image(report pace.Func) (*Image, error) {
	if !Dense(b.Cloud) {
		return nil, nil
	}
	area := b.Frame.Area
	img := &Image{
		Bitmap: surface.Bitmap{W: int(area.W * b.Density), H: int(area.H * b.Density)},
		from:   b.Frame.Plane(surface.XY(area.X, area.Y)), to: b.Frame.Plane(surface.XY(area.Right(), area.Bottom())),
	}
	bins, visible, err := b.count(img, report.Part(0, 0.7))
	if err != nil {
		return nil, err
	}
	// Where few points are in view, each is a blot large enough to see.
	blot, faintest := 1, 0.22
	if room := area.W * area.H / float64(visible+1); room > 4 {
		blot, faintest = int(math.Round(min(4, math.Sqrt(room)/3+0.8)*b.Density*b.Theme.Scale)), 0.55
	}
	return img, img.ink(bins, b.inks(faintest), blot, report.Part(0.7, 1))
}

type bin struct{ count, group uint8 }

// count returns a bin for each of an image's pixels, and how many points are in them.
func (b Binning) count(img *Image, report pace.Func) (bins []bin, visible int, err error) {
	w, h := float64(img.W), float64(img.H)
	x0, y0 := img.from.X, img.from.Y
	perX, perY := w/b.Frame.Area.W/b.Frame.Step.X, h/b.Frame.Area.H/b.Frame.Step.Y
	bins, points := make([]bin, img.W*img.H), b.Cloud.Points
	for i, p := range points {
		if err := report.At(i, len(points)); err != nil {
			return nil, 0, err
		}
		if x, y := (p.X-x0)*perX, (p.Y-y0)*perY; x >= 0 && x < w && y >= 0 && y < h && b.Groups.LookOf(i) != scene.Hidden {
			at := &bins[int(y)*img.W+int(x)]
			if at.count < math.MaxUint8 {
				at.count++
			}
			// Each of a bin's points is as likely to give the colour, so the rows' order favours no group.
			if b.Groups != nil && (uint32(i)*2654435761>>16)*uint32(at.count) < 1<<16 {
				at.group = b.Groups.Of[i]
			}
			visible++
		}
	}
	return bins, visible, nil
}

// inks returns a pixel's bytes by group and count, with the alpha highest.
func (b Binning) inks(faintest float64) [][256]uint32 {
	colors := []surface.Color{b.Theme.Muted}
	if b.Groups != nil {
		colors = make([]surface.Color, len(b.Groups.List))
		for group := range colors {
			colors[group] = b.Theme.GroupColor(b.Groups, group)
			if b.Groups.List[group].Look == scene.Dimmed {
				colors[group] = b.Theme.Grid
			}
		}
	}
	inks := make([][256]uint32, len(colors))
	for group, color := range colors {
		for n := 1; n < len(inks[group]); n++ {
			faded := color.Fade(min(1, faintest*0.8+0.12*math.Log2(float64(n))))
			inks[group][n] = bits.ReverseBytes32(uint32(faded))
		}
	}
	return inks
}

// ink draws a square of blot pixels for each bin. Where they overlap, the deepest shows.
func (img *Image) ink(bins []bin, inks [][256]uint32, blot int, report pace.Func) error {
	img.Pix = make([]byte, 4*len(bins))
	for i, bin := range bins {
		if err := report.At(i, len(bins)); err != nil {
			return err
		}
		if bin.count == 0 {
			continue
		}
		ink := inks[bin.group][bin.count]
		left, top := max(0, i%img.W-blot/2), max(0, i/img.W-blot/2)
		for y := top; y < min(top+blot, img.H); y++ {
			for x := left; x < min(left+blot, img.W); x++ {
				if pixel := img.Pix[4*(y*img.W+x):]; pixel[3] < byte(ink>>24) {
					binary.LittleEndian.PutUint32(pixel, ink)
				}
			}
		}
	}
	return nil
}

// Draw draws the image where its points now are. reserve, if set, hears of each pixel with ink.
func (img *Image) Draw(p Plot, reserve func(box surface.Rect, named bool)) {
	box := surface.Between(p.Pixel(img.from), p.Pixel(img.to))
	p.Image(box, &img.Bitmap)
	w, h := box.W/float64(img.W), box.H/float64(img.H)
	for i := 0; reserve != nil && i < img.W*img.H; i++ {
		if img.Pix[4*i+3] > 0 {
			reserve(surface.Rect{X: box.X + w*float64(i%img.W), Y: box.Y + h*float64(i/img.W), W: w, H: h}, false)
		}
	}
}
