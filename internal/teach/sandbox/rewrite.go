package sandbox

import (
	"slices"

	"go.starlark.net/syntax"
)

// The names of the built-ins that insertCharges calls. No source can spell them.
const (
	copied  = "$copied"  // $copied(v) charges for the items of v, and returns it
	method  = "$method"  // $method(x.f) returns the method, made to charge when it is called
	operate = "$"        // $+(x, y) charges for x + y, and returns it
	prepare = "$before " // $before +(x, y) charges for x += y, and returns y
)

// costlyOperators can take more than constant time, given collections or large integers.
var costlyOperators = []syntax.Token{
	syntax.PLUS, syntax.MINUS, syntax.STAR, syntax.PERCENT, syntax.AMP, syntax.PIPE, syntax.CIRCUMFLEX, syntax.IN, syntax.NOT_IN,
}

// insertCharges routes a file's operators, slices and methods through built-ins that charge
// for them, as the interpreter has no hook for these. Positions stay as they are.
func insertCharges(file *syntax.File) {
	var places []*syntax.Expr
	var updates []*syntax.AssignStmt
	syntax.Walk(file, func(n syntax.Node) bool {
		places = append(places, operands(n)...)
		if update, ok := n.(*syntax.AssignStmt); ok && update.Op != syntax.EQ {
			updates = append(updates, update)
		}
		if loop, ok := n.(*syntax.WhileStmt); ok && isTrue(loop.Cond) {
			loop.Cond = call(copied, loop.While, loop.Cond) // or the loop may have no instruction with a line to report
		}
		return true
	})
	for _, place := range slices.Backward(places) { // inner ones first
		*place = charged(*place)
	}
	for _, update := range updates {
		if op := update.Op - syntax.PLUS_EQ + syntax.PLUS; isCostly(op, update.LHS, update.RHS) {
			update.RHS = call(prepare+op.String(), update.OpPos, readAgain(update.LHS), update.RHS)
		}
	}
}

func isTrue(e syntax.Expr) bool {
	name, ok := e.(*syntax.Ident)
	return ok && name.Name == "True"
}

func charged(e syntax.Expr) syntax.Expr {
	switch e := e.(type) {
	case *syntax.BinaryExpr:
		if isCostly(e.Op, e.X, e.Y) {
			return call(operate+e.Op.String(), e.OpPos, e.X, e.Y)
		}
	case *syntax.SliceExpr:
		return call(copied, e.Lbrack, e)
	case *syntax.DotExpr:
		if e.Name.Name != "append" && e.Name.Name != "add" {
			return call(method, e.Dot, e)
		}
	case *syntax.CallExpr:
		for _, arg := range e.Args {
			if spread, ok := arg.(*syntax.UnaryExpr); ok && (spread.Op == syntax.STAR || spread.Op == syntax.STARSTAR) {
				spread.X = call(copied, spread.OpPos, spread.X)
			}
		}
	}
	return e
}

// isCostly spares the likes of i + 1, which can only be arithmetic, the time of a call.
func isCostly(op syntax.Token, x, y syntax.Expr) bool {
	isNumber := func(e syntax.Expr) bool {
		literal, ok := e.(*syntax.Literal)
		return ok && (literal.Token == syntax.INT || literal.Token == syntax.FLOAT)
	}
	arithmetic := (op == syntax.PLUS || op == syntax.MINUS) && (isNumber(x) || isNumber(y))
	return slices.Contains(costlyOperators, op) && !arithmetic
}

// readAgain returns the target of an update if reading it twice changes nothing, and else None,
// which leaves the size of the target uncounted.
func readAgain(target syntax.Expr) syntax.Expr {
	again := target
	syntax.Walk(target, func(n syntax.Node) bool {
		if c, ok := n.(*syntax.CallExpr); ok {
			again = &syntax.Ident{NamePos: c.Lparen, Name: "None"}
		}
		return true
	})
	return again
}

func call(name string, at syntax.Position, args ...syntax.Expr) syntax.Expr {
	return &syntax.CallExpr{Fn: &syntax.Ident{NamePos: at, Name: name}, Lparen: at, Args: args, Rparen: at}
}

// operands returns the places of the expressions that a node holds directly.
func operands(n syntax.Node) []*syntax.Expr {
	all := func(list []syntax.Expr, more ...*syntax.Expr) []*syntax.Expr {
		for i := range list {
			more = append(more, &list[i])
		}
		return more
	}
	switch n := n.(type) {
	case *syntax.AssignStmt:
		return all(nil, &n.RHS)
	case *syntax.DefStmt:
		return all(n.Params)
	case *syntax.ExprStmt:
		return all(nil, &n.X)
	case *syntax.ForStmt:
		return all(nil, &n.X)
	case *syntax.IfStmt:
		return all(nil, &n.Cond)
	case *syntax.ReturnStmt:
		return all(nil, &n.Result)
	case *syntax.WhileStmt:
		return all(nil, &n.Cond)
	case *syntax.BinaryExpr:
		return all(nil, &n.X, &n.Y)
	case *syntax.CallExpr:
		return all(n.Args, &n.Fn)
	case *syntax.Comprehension:
		return all(nil, &n.Body)
	case *syntax.CondExpr:
		return all(nil, &n.Cond, &n.True, &n.False)
	case *syntax.DictEntry:
		return all(nil, &n.Key, &n.Value)
	case *syntax.DotExpr:
		return all(nil, &n.X)
	case *syntax.ForClause:
		return all(nil, &n.X)
	case *syntax.IfClause:
		return all(nil, &n.Cond)
	case *syntax.IndexExpr:
		return all(nil, &n.X, &n.Y)
	case *syntax.LambdaExpr:
		return all(n.Params, &n.Body)
	case *syntax.ListExpr:
		return all(n.List)
	case *syntax.ParenExpr:
		return all(nil, &n.X)
	case *syntax.SliceExpr:
		return all(nil, &n.X, &n.Lo, &n.Hi, &n.Step)
	case *syntax.TupleExpr:
		return all(n.List)
	case *syntax.UnaryExpr:
		return all(nil, &n.X)
	}
	return nil
}
