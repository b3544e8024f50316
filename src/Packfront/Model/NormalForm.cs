namespace Packfront;

/// <summary>What every solver sees: maximise <c>Goals·x</c> subject to the rows, with <c>x</c> binary.</summary>
/// <remarks>Each goal and row keeps the range that <see cref="ScaledColumn"/> guarantees. The arrays are shared: never write to them.</remarks>
internal sealed class NormalForm(int items, Goal[] goals, Limit[] limits, Rule[] rules)
{
    public int Items { get; } = items;

    public long[][] Goals { get; } =
        Array.ConvertAll(goals, goal => goal.Sense == Sense.Maximize ? goal.Column.Units : Array.ConvertAll(goal.Column.Units, value => -value));

    /// <summary>A row for each limit, then one for each rule, in the problem's order.</summary>
    public Row[] Rows { get; } = [.. Array.ConvertAll(limits, Row.Of), .. Array.ConvertAll(rules, Row.Of)];
}
