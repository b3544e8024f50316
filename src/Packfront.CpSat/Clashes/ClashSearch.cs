using Packfront.Solving;

namespace Packfront.CpSat.Clashes;

/// <summary>Finds small sets of rows that no selection meets. A set is its rows' positions, ascending.</summary>
/// <remarks>
/// Source of <see cref="Smallest"/>: Ignatiev, Previti, Liffiton and Marques-Silva, "Smallest MUS extraction with minimal hitting set
/// dualization", 2015. Every clash has one of the rows that any given selection breaks. So it finds the fewest rows that hit each such set
/// seen so far; either they clash, or a selection that meets them gives a new set.
/// </remarks>
internal sealed class ClashSearch(Row[] rows, RowSolver solver, Deadline deadline)
{
    /// <summary>Drops rows, by halves, for as long as the rest still clash. Null unless all of them together are proven to.</summary>
    public (int[] Members, bool IsIrreducible)? Shrink()
    {
        if (!solver.Solve(rows).IsInfeasible)
        {
            return null;
        }

        int[] members = [.. Enumerable.Range(0, rows.Length)];
        var isIrreducible = true;
        void Drop(int[] some)
        {
            int[] rest = [.. members.Except(some)];
            var answer = solver.Solve(rest.Select(row => rows[row]));
            if (answer.IsInfeasible)
            {
                members = rest;
            }
            else if (answer.Selection is null)
            {
                isIrreducible = false;
            }
            else if (some.Length > 1)
            {
                Drop(some[(some.Length / 2)..]);
                Drop(some[..(some.Length / 2)]);
            }
        }
        Drop(members);
        return (members, isIrreducible);
    }

    /// <summary>A clash with the fewest members, given an irreducible one; null if time ran out.</summary>
    public int[]? Smallest(int[] irreducible)
    {
        int[] all = [.. Enumerable.Range(0, rows.Length)];
        var fewest = new Row(all, Array.ConvertAll(all, _ => -1L), long.MinValue, long.MaxValue);
        var toHit = new List<Row>();
        while (irreducible.Length > 1)
        {
            if (solver.Solve(rows.Length, [.. toHit], fewest) is not { IsFinished: true, Selection: { } hitting })
            {
                return null;
            }

            var members = Bits.ToIndexes(hitting);
            if (members.Length == irreducible.Length)
            {
                break;
            }

            var answer = solver.Solve(members.Select(row => rows[row]));
            if (answer.Selection is null)
            {
                return answer.IsInfeasible ? members : null;
            }
            int[] broken = [.. BrokenBy(Grow(answer.Selection, [.. members], all))];
            toHit.Add(new Row(broken, Array.ConvertAll(broken, _ => 1L), 1, long.MaxValue));
        }
        return irreducible;
    }

    /// <summary>Adds to the rows kept, by halves, all that can be met with them: the fewer a selection breaks, the more it tells.</summary>
    private ulong[] Grow(ulong[] selection, HashSet<int> kept, int[] some)
    {
        var meeting = Array.TrueForAll(some, row => Meets(selection, row)) ? selection : solver.Solve(kept.Union(some).Select(row => rows[row])).Selection;
        if (meeting is not null)
        {
            kept.UnionWith(some);
            return meeting;
        }
        return some.Length == 1 || deadline.HasPassed ? selection
            : Grow(Grow(selection, kept, some[..(some.Length / 2)]), kept, some[(some.Length / 2)..]);
    }

    private IEnumerable<int> BrokenBy(ulong[] selection) => Enumerable.Range(0, rows.Length).Where(row => !Meets(selection, row));

    private bool Meets(ulong[] selection, int row) => rows[row].Allows(rows[row].TotalOf(selection));
}
