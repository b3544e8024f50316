namespace Packfront.Lab.Statistics;

/// <summary>A test's statistic and its p-value, which is two-sided wherever the test has sides.</summary>
internal readonly record struct TestResult(double Statistic, double P)
{
    /// <summary>For a sample that is too small for the test, or holds a NaN.</summary>
    public static TestResult Undefined => new(double.NaN, double.NaN);

    /// <summary>For a standard normal statistic.</summary>
    public static TestResult OfNormal(double z) => new(z, 2 * Tails.Normal(Math.Abs(z)));

    public bool IsSignificant(double alpha = 0.05) => P < alpha;
}
