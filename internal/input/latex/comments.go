package latex

import "strings"

// uncomment removes comments, and the environments whose content is not set as
// LaTeX. A percent sign in a link or in \verb starts no comment.
func uncomment(s string) string {
	unset := byName(map[bool]string{true: "comment verbatim verbatim* Verbatim lstlisting minted CCSXML"})
	var out source
	for {
		i := strings.IndexAny(s, `\%`)
		if i < 0 {
			out.add(s)
			return string(out.text)
		}
		out.add(s[:i])
		if s[i] == '%' {
			_, s, _ = strings.Cut(s[i:], "\n")
			s = strings.TrimLeft(s, " \t")
			out.endPart()
			continue
		}
		name, rest := command(s[i+1:])
		written := s[i : len(s)-len(rest)]
		switch name {
		case "href", "url", "nolinkurl", "path":
			if strings.HasPrefix(rest, "{") {
				var link string
				link, rest = group(rest)
				written += "{" + escapes.Replace(link) + "}"
			}
		case "verb":
			var delimiter, text string
			delimiter, rest = token(strings.TrimPrefix(rest, "*"))
			text, rest, _ = strings.Cut(rest, delimiter)
			written = "{" + escapes.Replace(text) + "}"
		case "excludecomment":
			environment, _ := environmentName(rest)
			unset[environment] = true
		case "begin":
			if environment, after := environmentName(rest); unset[environment] {
				_, rest, _ = strings.Cut(after, `\end{`+environment+"}")
				written = " "
			}
		}
		out.add(written)
		s = rest
	}
}

// escapes makes literal text safe to be read as LaTeX.
var escapes = strings.NewReplacer(`\`, "", "%", `\%`, "&", `\&`, "_", `\_`, "#", `\#`, "$", `\$`, "{", `\{`, "}", `\}`, "~", `\sim `)
