using MathNet.Numerics.Statistics;

namespace Packfront.Lab.Statistics;

/// <summary>What the tests and the figures need to know of one sample.</summary>
internal static class Sample
{
    public static bool IsTestable(IReadOnlyList<double> values) => values.Count > 0 && !values.Any(double.IsNaN);

    /// <summary>Interpolates between the sorted values, as NumPy and R do by default. NaN for an empty sample.</summary>
    public static double Quantile(IEnumerable<double> values, double share) => values.QuantileCustom(share, QuantileDefinition.R7);

    /// <summary>From 1 for the smallest. Equal values share the mean of their ranks.</summary>
    public static double[] Ranks(IReadOnlyList<double> values)
    {
        // MathNet's ranks would tie values that are merely close.
        var (ranks, below) = (new double[values.Count], 0);
        foreach (var tied in Enumerable.Range(0, values.Count).GroupBy(index => values[index]).OrderBy(group => group.Key))
        {
            var count = tied.Count();
            foreach (var index in tied)
            {
                ranks[index] = below + ((count + 1) / 2.0);
            }
            below += count;
        }
        return ranks;
    }

    /// <summary>The sum of the ranks' squared distances from their mean, which ties make smaller.</summary>
    public static double Scatter(double[] ranks) => ranks.Sum(rank => Math.Pow(rank - ((ranks.Length + 1) / 2.0), 2));

    public static bool HasTies(IReadOnlyList<double> values) => values.Distinct().Count() < values.Count;
}
