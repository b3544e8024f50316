using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>Takes out of an optimal tableau what is fixed, what follows another column, and the rows that are met.</summary>
internal sealed class Shrinker(Domain domain, Variables variables, TableauSimplex simplex, Scratch scratch)
{
    /// <param name="keepsRows">Whether a row that can still be broken stays. If not, it is added again once it is violated.</param>
    public void Shrink(bool keepsRows)
    {
        var cells = simplex.Cells;
        Span<int> places = [];
        for (var column = cells.Width - 1; column >= 0; column--)
        {
            if (TryRelease(column, ref places))
            {
                cells.DropColumn(column);
            }
        }
        for (var row = cells.Height - 1; row >= 0; row--)
        {
            var variable = cells.Basic[row];
            if (!IsNeeded(variable.Id, keepsRows) || (variable.Id >= 0 && variable.Lower == variable.Upper && cells.IsConstant(row)))
            {
                cells.DropRow(row);
            }
        }
        scratch.Steps += 2 * (cells.Width + cells.Height);
    }

    /// <summary>About what <see cref="MakeDense"/> would leave.</summary>
    public long CellsIfDense()
    {
        var tableau = simplex.Tableau;
        var (width, height) = (0L, 0L);
        foreach (var variable in tableau.Basic)
        {
            height += IsNeeded(variable.Id, keepsRows: false) ? 1 : 0;
        }
        for (var column = 0; column < tableau.Width; column++)
        {
            var isTied = PairAt(column) is not null;
            width += isTied || IsFixed(tableau.Nonbasic[column].Id) ? 0 : 1;
            height -= isTied ? 1 : 0;
        }
        scratch.Steps += 3 * (tableau.Width + tableau.Height);
        return width * height;
    }

    /// <summary>Goes over from a sparse tableau to a dense one, with the same solution.</summary>
    public void MakeDense()
    {
        var (sparse, columns, rows) = (simplex.Tableau, new List<int>(), new List<int>());
        Span<int> places = [];
        for (var column = 0; column < sparse.Width; column++)
        {
            if (!TryRelease(column, ref places))
            {
                columns.Add(column);
            }
        }
        for (var row = 0; row < sparse.Height; row++)
        {
            if (IsNeeded(sparse.Basic[row].Id, keepsRows: false))
            {
                rows.Add(row);
            }
        }
        simplex.UseDense().CopyPartOf(sparse, rows, columns);
        Shrink(keepsRows: false);
    }

    private bool IsNeeded(int id, bool keepsRows) =>
        id >= 0 ? domain.Ties.IsLeader(id) : variables.IsGoal(id) || (keepsRows && !domain.IsRedundant(~id));

    /// <summary>A goal never is, since its bound moves with the corner.</summary>
    private bool IsFixed(int id) =>
        id >= 0 ? domain.Bounds[id].Width == 0 : !variables.IsGoal(id) && domain.Activities[~id].Least == domain.Activities[~id].Most;

    private Ties.Pair? PairAt(int column)
    {
        var id = simplex.Tableau.Nonbasic[column].Id;
        return id < 0 && simplex.Tableau.Directions[column] == 0 ? domain.Ties.PairIn(domain, ~id) : null;
    }

    /// <summary>
    /// Whether the tableau can do without a nonbasic variable: it is fixed, or an equation by which a basic column now follows another.
    /// </summary>
    private bool TryRelease(int column, ref Span<int> places)
    {
        if (PairAt(column) is not { } pair)
        {
            return IsFixed(simplex.Tableau.Nonbasic[column].Id);
        }

        places = places.IsEmpty ? variables.Places() : places;
        pair = places[pair.Follower] >= 0 ? pair : pair.Reversed;
        if (places[pair.Follower] < 0)
        {
            return false;
        }
        domain.Ties.Add(pair);
        return true;
    }
}
