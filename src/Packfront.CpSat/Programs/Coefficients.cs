namespace Packfront.CpSat.Programs;

/// <summary>Arithmetic on the coefficients of one sum.</summary>
internal static class Coefficients
{
    /// <summary>
    /// CP-SAT reports its bounds, and judges its gap, in doubles. Up to here they hold every total and difference exactly.
    /// </summary>
    private const long LargestSum = 1L << 52;

    /// <summary>Whether CP-SAT can take the sum as it is.</summary>
    public static bool Fit(long[] values) => values.Sum(Math.Abs) <= LargestSum;

    /// <summary>How many steps of the common divisor lie between the least total and the greatest.</summary>
    public static long SpanOf(long[] values) => values.Sum(Math.Abs) / Integers.CommonFactor(values);

    public static long LowestOf(long[] values) => values.Sum(value => Math.Min(value, 0));

    public static long HighestOf(long[] values) => values.Sum(value => Math.Max(value, 0));

    /// <summary>The sum of a value for each item, as a row that allows every total.</summary>
    public static Row ToRow(long[] dense)
    {
        int[] items = [.. Enumerable.Range(0, dense.Length).Where(item => dense[item] != 0)];
        return new Row(items, Array.ConvertAll(items, item => dense[item]), long.MinValue, long.MaxValue);
    }
}
