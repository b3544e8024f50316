using Packfront.Model;

namespace Packfront;

/// <summary>A measure of a plan, such as a sum over the chosen items, that must respect a bound, such as a budget.</summary>
public sealed class Limit
{
    /// <summary>An average or a percentage is shown with this many more decimal places than what it divides.</summary>
    private const int QuotientPlaces = 4;

    /// <param name="name">What is summed.</param>
    /// <param name="relation">How the total must compare with the bound.</param>
    /// <param name="bound">The bound.</param>
    /// <param name="values">One for each item, or for each member of the scope.</param>
    /// <param name="among">The items that count; null for all.</param>
    internal Limit(string name, Relation relation, decimal bound, decimal[] values, LimitScope? among = null)
        : this(name, relation, bound, among is null ? new Sum(name, values) : new Sum(name, among.Items, among.Members, values), among)
    {
    }

    /// <param name="name">What is measured.</param>
    /// <param name="relation">How it must compare with the bound.</param>
    /// <param name="bound">The bound.</param>
    /// <param name="measure">It counts nothing outside the scope.</param>
    /// <param name="among">Says which items count; null for all.</param>
    /// <param name="kind">What is compared.</param>
    /// <param name="divisor">What an average is over, or what a share is of; null for a total.</param>
    internal Limit(
        string name,
        Relation relation,
        decimal bound,
        Measure measure,
        LimitScope? among = null,
        LimitKind kind = LimitKind.Total,
        Measure? divisor = null)
    {
        (Name, Relation, Bound, Kind) = (name, relation, bound, kind);
        (Measure, Divisor, Among) = (measure, divisor, among);
        Values = measure is Sum sum && kind == LimitKind.Total ? sum.ValuesByItem : [];

        // A quotient is tested multiplied out, which needs no rounding and holds where there is nothing to divide by.
        Tested = divisor is null ? measure : new Combination(name, [measure, divisor], [Multiplier, -bound]);
        var tested = divisor is null ? bound : 0;
        var (most, negatedLeast) = (Tested.Column.Floor(tested), Tested.Column.Floor(-tested));

        // A minimum past the 64-bit range has no negation, and no total meets it.
        (LeastUnits, MostUnits) = relation == Relation.AtMost ? (long.MinValue, most)
            : negatedLeast == long.MinValue ? (1, 0)
            : (-negatedLeast, relation == Relation.AtLeast ? long.MaxValue : most);
    }

    /// <summary>The user's name for what is measured.</summary>
    public string Name { get; }

    /// <summary>Whether it bounds a total, an average or a share.</summary>
    public LimitKind Kind { get; }

    /// <summary>How that must compare with <see cref="Bound"/>.</summary>
    public Relation Relation { get; }

    /// <summary>The bound, in the units of what is measured; a percentage for a <see cref="LimitKind.ShareOfChosen"/>.</summary>
    public decimal Bound { get; }

    /// <summary>
    /// What a unit of each item adds, in the order of <see cref="Problem.Items"/>: zero outside the <see cref="Scope"/>. Empty for a limit
    /// that is not on such a total, or whose values depend on the place.
    /// </summary>
    public IReadOnlyList<decimal> Values { get; }

    /// <summary>The items that count, in the user's words, such as <c>club = Arsenal</c>; null when all do.</summary>
    public string? Scope => Among?.Text;

    internal LimitScope? Among { get; }

    internal Measure Measure { get; }

    internal Measure? Divisor { get; }

    /// <summary>A plan meets the limit when this lies from <see cref="LeastUnits"/> to <see cref="MostUnits"/>.</summary>
    internal Measure Tested { get; }

    /// <summary>An open side is the end of the 64-bit range.</summary>
    internal long LeastUnits { get; }

    internal long MostUnits { get; }

    internal ScaledColumn Column => Measure.Column;

    /// <summary>The decimal places of <see cref="ValueFor"/>.</summary>
    internal int ShownPlaces => Divisor is null ? Column.Places : Math.Min(28, Math.Max(Bound.Scale, Column.Places + QuotientPlaces));

    private int Multiplier => Kind == LimitKind.ShareOfChosen ? 100 : 1;

    internal bool Allows(long units) => units >= LeastUnits && units <= MostUnits;

    internal bool IsMetBy(Choice choice) => Allows(Tested.UnitsFor(choice));

    /// <summary>What a plan has to compare with the bound. A quotient is rounded, and is 0 where there is nothing to divide by.</summary>
    internal decimal ValueFor(Choice choice) => Divisor?.TotalFor(choice) switch
    {
        null => Measure.TotalFor(choice),
        0 => 0,
        { } divisor => ScaledColumn.Trim(decimal.Round(Multiplier * Measure.TotalFor(choice) / divisor, ShownPlaces)),
    };

    internal Limit WithBound(decimal bound) => new(Name, Relation, bound, Measure, Among, Kind, Divisor);

    /// <summary>The same limit, with its bound read as a percentage of what it measures with one of every item.</summary>
    internal Limit AsShare() => WithBound(Measure.Share(Bound));
}
