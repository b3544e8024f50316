namespace Packfront.Choosing;

/// <summary>A selection of items that someone has in mind, with its totals. Unlike a <see cref="Plan"/>, it may break limits and rules. Immutable.</summary>
public sealed class Proposal
{
    /// <summary>Totals a selection.</summary>
    /// <param name="problem">The problem that it is meant for.</param>
    /// <param name="items">The ids of its items, in any order. One that is repeated counts once.</param>
    /// <exception cref="ProblemException">No item has one of the ids.</exception>
    public Proposal(Problem problem, IEnumerable<string> items)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(items);
        Problem = problem;
        ItemIndexes = [.. Variations.IndexesOf(problem, items).Distinct().Order()];
        Selection = new ulong[Bits.WordsFor(problem.Items.Count)];
        foreach (var item in ItemIndexes)
        {
            Bits.Flip(Selection, item);
        }

        var rows = problem.Normal.Rows;
        var totals = Array.ConvertAll(rows, row => row.TotalOf(Selection));
        bool IsBroken(int row) => !rows[row].Allows(totals[row]);
        Goals = [.. problem.Goals.Select(goal => goal.Column.ToDecimal(ItemIndexes.Sum(item => goal.Column.Units[item])))];
        Limits = [.. problem.Limits.Select((limit, index) => limit.Column.ToDecimal(totals[index]))];
        BrokenLimits = [.. problem.Limits.Where((_, index) => IsBroken(index))];
        BrokenRules = [.. problem.Rules.Where((_, index) => IsBroken(problem.Limits.Count + index))];
    }

    /// <summary>The ids of its items, in the order of <see cref="Packfront.Problem.Items"/>.</summary>
    public IReadOnlyList<string> Items => [.. ItemIndexes.Select(item => Problem.Items[item])];

    /// <summary>The total of each goal, in the order of <see cref="Packfront.Problem.Goals"/>.</summary>
    public IReadOnlyList<decimal> Goals { get; }

    /// <summary>The total of each limit, in the order of <see cref="Packfront.Problem.Limits"/>.</summary>
    public IReadOnlyList<decimal> Limits { get; }

    /// <summary>The limits that it does not respect.</summary>
    public IReadOnlyList<Limit> BrokenLimits { get; }

    /// <summary>The rules that it does not respect.</summary>
    public IReadOnlyList<Rule> BrokenRules { get; }

    /// <summary>Whether it respects every limit and rule.</summary>
    public bool IsFeasible => BrokenLimits.Count == 0 && BrokenRules.Count == 0;

    internal Problem Problem { get; }

    internal IReadOnlyList<int> ItemIndexes { get; }

    internal ulong[] Selection { get; }

    /// <summary>Whether a plan is no worse in any goal, and either better in one or feasible where this is not.</summary>
    internal bool IsBeatenBy(Plan plan)
    {
        var gains = plan.Goals.Select((total, k) => Problem.Goals[k].Sign * total.CompareTo(Goals[k])).ToList();
        return gains.Min() >= 0 && (gains.Max() > 0 || !IsFeasible);
    }

    internal int ChangesTo(Plan plan) => Selections.Distance(Selection, plan.Selection);
}
