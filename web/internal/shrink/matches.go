package shrink

const (
	minMatch = 3
	maxMatch = 258
	window   = 32 << 10
	maxDepth = 64
)

// A matchFinder keeps the window's positions in binary search trees, one for each
// hash of three bytes, ordered by the text that follows and with the newest on top.
type matchFinder struct {
	data     []byte
	at       int
	roots    [1 << 16]int32 // positions count from 1, so that 0 is none
	children [window][2]int32
	found    []token
}

func newMatchFinder(data []byte) *matchFinder { return &matchFinder{data: data} }

// next returns the matches at the next position, each longer and further back than
// the one before. The search splits the tree around that position, its new root.
func (f *matchFinder) next() []token {
	at, text := f.at, f.data[f.at:min(f.at+maxMatch, len(f.data))]
	if f.at++; len(text) < minMatch {
		return nil
	}
	if cap(f.found)-len(f.found) < maxDepth {
		f.found = make([]token, 0, 1<<16)
	}
	first := len(f.found)

	root := &f.roots[(uint32(text[0])<<16|uint32(text[1])<<8|uint32(text[2]))*0x9e3779b1>>16]
	node := int(*root) - 1
	*root = int32(at + 1)
	// Side 0 gathers the smaller texts and side 1 the larger. All that is still to be
	// searched lies between the two, so it shares their shorter common prefix.
	open := [2]*int32{&f.children[at%window][0], &f.children[at%window][1]}
	var shared [2]int
	best := minMatch - 1
	for depth := 0; node >= 0 && at-node < window && depth < maxDepth; depth++ {
		n := min(shared[0], shared[1])
		for n < len(text) && f.data[node+n] == text[n] {
			n++
		}
		if n > best {
			best, f.found = n, append(f.found, token{uint16(n), uint16(at - node)})
		}
		children := &f.children[node%window]
		if n == len(text) { // the new position takes this one's place
			*open[0], *open[1] = children[0], children[1]
			return f.found[first:]
		}
		side := 0
		if f.data[node+n] > text[n] {
			side = 1
		}
		*open[side], open[side], shared[side] = int32(node+1), &children[1-side], n
		node = int(children[1-side]) - 1
	}
	*open[0], *open[1] = 0, 0
	return f.found[first:]
}
