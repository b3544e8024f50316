namespace Packfront.CpSat.Clashes;

/// <summary>Finds how far one limit of a clash would have to give way.</summary>
internal static class NearestBound
{
    /// <param name="problem">An infeasible problem.</param>
    /// <param name="index">The limit's position.</param>
    /// <param name="clash">The rows of a clash that it is in.</param>
    /// <param name="solver">What solves them.</param>
    public static ClashingLimit Of(Problem problem, int index, int[] clash, RowSolver solver)
    {
        var limit = problem.Limits[index];
        foreach (var (others, isEnough) in new[] { (Enumerable.Range(0, problem.Normal.Rows.Length), true), (clash, false) })
        {
            var totals = NearestTotals(limit, problem.Normal.Rows[index], [.. others.Where(row => row != index).Select(row => problem.Normal.Rows[row])], solver);
            if (totals is not [])
            {
                // The totals are ascending, and a bound far outside them would overflow the subtraction.
                return new ClashingLimit(limit, totals?.MinBy(total => Math.Abs(total - Math.Clamp(limit.Bound, totals[0], totals[^1]))), isEnough && totals is not null);
            }
        }
        return new ClashingLimit(limit, nearestBound: null, isEnough: false);
    }

    /// <summary>The nearest total that the other rows allow on each side of the bound that has any; null if time ran out.</summary>
    private static List<decimal>? NearestTotals(Limit limit, Row row, Row[] others, RowSolver solver)
    {
        var (floor, totals) = (limit.Column.Floor(limit.Bound), new List<decimal>());
        var below = (Side: row with { Least = long.MinValue, Most = floor }, Objective: row);
        var above = (Side: row with { Least = Math.Min(floor, long.MaxValue - 1) + 1, Most = long.MaxValue }, Objective: row with { Values = Array.ConvertAll(row.Values, value => -value) });
        foreach (var (side, objective) in new[] { below, above })
        {
            var answer = solver.Solve([.. others, side], objective);
            if (!answer.IsFinished)
            {
                return null;
            }
            if (answer.Selection is { } selection)
            {
                totals.Add(limit.Column.ToDecimal(row.TotalOf(selection)));
            }
        }
        return totals;
    }
}
