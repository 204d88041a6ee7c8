package app

import (
	"fmt"
	"time"

	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// A notice is the message at the top of the page. The zero value is none.
type notice struct {
	text    string
	failure bool
	choices []choice
}

// A choice is a button on a notice.
type choice struct {
	label string
	do    func()
}

// fail shows a message until it is dismissed.
func (a *App) fail(text string, choices ...choice) { a.notice = notice{text, true, choices} }

// inform shows a message for a few seconds.
func (a *App) inform(text string, choices ...choice) {
	a.notice = notice{text, false, choices}
	a.host.After(7*time.Second, func() {
		if a.notice.text == text {
			a.notice = notice{}
		}
	})
}

// askDecimal asks which decimal mark a file has.
func (a *App) askDecimal(ambiguity error, settle func(table.Decimal)) {
	a.fail(fmt.Sprintf("%s Which is meant?", words.Sentence(ambiguity.Error())),
		choice{"Decimal point", func() { settle(table.DecimalPoint) }},
		choice{"Decimal comma", func() { settle(table.DecimalComma) }})
}
