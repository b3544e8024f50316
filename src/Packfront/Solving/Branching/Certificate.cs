using System.Runtime.InteropServices;
using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>A Lagrangian bound in exact integers: every solution within a domain has <c>Weights·goals ≤ Bound</c>.</summary>
/// <remarks>
/// It holds for any multipliers, so the simplex only proposes them, and no error of its can prune a plan. With weights of zero and a
/// negative bound it proves that the domain has no solution.
/// </remarks>
internal sealed class Certificate(int goals, Scratch scratch)
{
    /// <summary>
    /// The multipliers are scaled so that the weighted rows sum to this in size, which leaves room to add and subtract such sums.
    /// </summary>
    private const double Room = 1L << 60;

    private const double WideSpan = 1L << 42;
    private const int BitsOfASpan = 36;
    private const int LeastBitsOfAValue = 12;

    private readonly List<(int Row, double Price)> proposed = [];
    private readonly List<(int Column, long Cost)> reducedCosts = [];
    private readonly List<(int Row, long Cost, long Side)> slackCosts = [];
    private readonly int[] goalShifts = new int[goals];
    private Multiplier[] multipliers = [];

    /// <summary>Each is for its goal's total after the shift of <see cref="ShiftFor"/>.</summary>
    public long[] Weights { get; } = new long[goals];

    public long Bound { get; private set; }

    /// <summary>How many low bits to drop from a row's values, so that its multiplier keeps enough of its own.</summary>
    /// <param name="span">More than the size of any of its totals.</param>
    /// <param name="units">How many steps its columns can take in all. Each may lose up to one, after the shift.</param>
    public static int ShiftFor(double span, double units) =>
        span < WideSpan ? 0 : Math.Max(0, Math.Min(Math.ILogB(span) - BitsOfASpan, Math.ILogB(span / units) - LeastBitsOfAValue));

    /// <param name="domain">The node's bounds.</param>
    /// <param name="relaxation">Its relaxation.</param>
    /// <param name="outcome">How the simplex ended.</param>
    /// <param name="goalSizes">More than the size of any total of each goal, or of any corner.</param>
    public void Derive(Domain domain, Relaxation relaxation, SimplexOutcome outcome, double[] goalSizes)
    {
        var program = domain.Program;
        Propose(program, relaxation, outcome);
        var size = 1e-100;
        foreach (var (row, price) in proposed)
        {
            size += Math.Abs(price) * (row < goals ? goalSizes[row] : program.Spans[row]);
        }

        if (multipliers.Length < program.Rows.Length)
        {
            multipliers = new Multiplier[2 * program.Rows.Length];
        }
        Array.Clear(Weights);
        Bound = 0;
        slackCosts.Clear();
        foreach (var (row, price) in proposed)
        {
            var shift = ShiftFor(row < goals ? goalSizes[row] : program.Spans[row], program.Units[row]);

            // The comparison also keeps out what is not a number.
            var scaled = price / size * Room * (1L << shift);
            Take(domain, row, new Multiplier(Math.Abs(scaled) <= Room ? (long)scaled : 0, shift));
        }

        AddFreeColumns(domain);
        foreach (var (row, _) in proposed)
        {
            multipliers[row] = default;
        }
        scratch.Steps += 30 + (10 * proposed.Count);
    }

    /// <summary>Takes the other's weights and bound, but not its reduced costs.</summary>
    public void CopyPlaneFrom(Certificate other)
    {
        other.Weights.CopyTo(Weights, 0);
        other.goalShifts.CopyTo(goalShifts, 0);
        Bound = other.Bound;
    }

    /// <summary>How far a point lies below the bound. No solution reaches it if this is negative.</summary>
    public long DepthOf(ReadOnlySpan<long> point)
    {
        var depth = Bound;
        for (var goal = 0; goal < point.Length; goal++)
        {
            depth -= Weights[goal] * (point[goal] >> goalShifts[goal]);
        }
        return depth;
    }

    /// <summary>How much less deep a point lies after this change to its totals. Never zero.</summary>
    public double Weigh(double[] change)
    {
        var weight = 1e-100;
        for (var goal = 0; goal < goals; goal++)
        {
            weight += Weights[goal] * change[goal] / (1L << goalShifts[goal]);
        }
        return weight;
    }

    /// <summary>Reduced-cost fixing: keeps each column where it costs no more than the depth. True if any was narrowed.</summary>
    public bool Narrow(Domain domain, long depth)
    {
        var isNarrowed = EquateRows(domain, depth);
        foreach (var (column, cost) in reducedCosts)
        {
            var bounds = domain.Bounds[column];
            if (Math.Abs(cost) * bounds.Width > depth)
            {
                var steps = bounds.Width == 1 ? 0 : depth / Math.Abs(cost);
                domain.Narrow(column, cost > 0 ? bounds.Upper - steps : bounds.Lower, cost > 0 ? bounds.Upper : bounds.Lower + steps);
                isNarrowed = true;
            }
        }
        scratch.Steps += reducedCosts.Count;
        return isNarrowed;
    }

    /// <summary>A row's slack is a whole number too, so a row becomes an equation where one unit of it costs more than the depth.</summary>
    private bool EquateRows(Domain domain, long depth)
    {
        var isNarrowed = false;
        foreach (var (row, cost, side) in slackCosts)
        {
            if (Math.Abs(cost) > depth && domain.Activities[row].Range.Width > 0)
            {
                domain.Equate(row, side);
                isNarrowed = true;
            }
        }
        scratch.Steps += 2 * slackCosts.Count;
        return isNarrowed;
    }

    private void Propose(Subprogram program, Relaxation relaxation, SimplexOutcome outcome)
    {
        var tableau = relaxation.Tableau;
        ReadOnlySpan<double> prices = tableau.Costs;
        var sign = 1.0;
        proposed.Clear();
        if (outcome == SimplexOutcome.Infeasible)
        {
            var blocked = tableau.Basic[relaxation.Simplex.BlockedRow];
            prices = tableau.EntriesOf(relaxation.Simplex.BlockedRow);
            sign = blocked.Value < blocked.Lower ? 1 : -1;
            if (blocked.Id < 0)
            {
                proposed.Add((~blocked.Id, -sign / program.ScaleOf(~blocked.Id)));
            }
        }

        var nonbasic = tableau.Nonbasic;
        for (var column = 0; column < nonbasic.Length; column++)
        {
            var row = ~nonbasic[column].Id;
            if (row >= (outcome == SimplexOutcome.Infeasible ? goals : 0) && prices[column] != 0)
            {
                proposed.Add((row, sign * prices[column] / program.ScaleOf(row)));
            }
        }
    }

    /// <summary>Adds a multiple of a row's slack, which is never negative, or of a goal.</summary>
    private void Take(Domain domain, int row, Multiplier multiplier)
    {
        var (activity, (price, shift)) = (domain.Activities[row], multiplier);
        if (row < goals)
        {
            price = Math.Min(0, price);
            (Weights[row], goalShifts[row]) = (-price, shift);
            Bound -= price * (activity.AtLower >> shift);
        }
        else
        {
            var side = Math.Clamp(price > 0 ? activity.MostAllowed : activity.LeastAllowed, activity.Least, activity.Most);
            slackCosts.Add((row, shift == 0 ? price : 0, side));
            Bound += price * ((side - activity.AtLower) >> shift);
        }

        // What the dropped bits could add up to.
        Bound += shift == 0 ? 0 : Math.Abs(price) * (long)domain.Program.Units[row];
        multipliers[row] = new Multiplier(price, shift);
    }

    /// <summary>Adds the most that each free column can gain. One that follows a free leader gains or loses with it.</summary>
    private void AddFreeColumns(Domain domain)
    {
        var (program, prices, ties, steps) = (domain.Program, multipliers, domain.Ties, 0);
        var bounds = domain.Bounds;
        var costs = scratch.Costs(program.Columns);
        costs.Clear();
        reducedCosts.Clear();
        for (var column = 0; column < costs.Length; column++)
        {
            if (bounds[column].Width == 0)
            {
                continue;
            }

            var cost = 0L;
            var entries = program.EntriesOf(column);
            foreach (ref readonly var entry in entries)
            {
                var (price, shift) = prices[entry.Row];
                cost -= price * (entry.Value >> shift);
            }
            steps += 4 + entries.Length;

            var (leader, isOpposite) = ties.LeaderOf(column);
            if (leader == column || bounds[leader].Width == 0)
            {
                costs[column] += cost;
                reducedCosts.Add((column, 0));
            }
            else
            {
                costs[leader] += isOpposite ? -cost : cost;
                Bound += isOpposite ? cost : 0;
            }
        }

        foreach (ref var free in CollectionsMarshal.AsSpan(reducedCosts))
        {
            free.Cost = costs[free.Column];
            Bound += Math.Max(0, free.Cost) * bounds[free.Column].Width;
        }
        scratch.Steps += steps + (costs.Length / 2);
    }

    /// <summary>A price for a row whose values are shifted right by so many bits.</summary>
    private readonly record struct Multiplier(long Price, int Shift);
}
