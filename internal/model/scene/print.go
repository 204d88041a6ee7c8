package scene

// Print holds the options of the figure for print, as they were typed. Package figure reads
// the size and the layers. The zero value is the default figure.
type Print struct {
	Size      string
	Title     string
	AxisNames [2]string // in place of the columns' names and units
	Hide      string    // layers to leave out, separated by commas
	Uncropped bool      // far-off rows are shown
}

func (p *Print) fields() []field {
	return []field{
		text("figsize", &p.Size),
		text("figtitle", &p.Title),
		text("figx", &p.AxisNames[0]),
		text("figy", &p.AxisNames[1]),
		word("fighide", &p.Hide),
		flag("figuncropped", &p.Uncropped),
	}
}

// text holds whatever the user types.
func text(key string, p *string) field {
	return field{key, func() string { return *p }, func(text string) error {
		*p = text
		return nil
	}}
}
