using MathNet.Numerics.Statistics;
using Packfront.Lab.Statistics;

namespace Packfront.Lab.Reproduction;

/// <summary>A mean, or a sum of multiples of independent means, with how well it is known. NaN where there were too few runs to say.</summary>
/// <param name="Mean">The value.</param>
/// <param name="Variance">The square of its standard error.</param>
/// <param name="Wobble">The sum of each term's squared variance over its degrees of freedom, for Welch and Satterthwaite's formula.</param>
internal readonly record struct Estimate(double Mean, double Variance, double Wobble)
{
    /// <summary>The two-sided p-value of Welch's t-test that it is zero.</summary>
    public double P => double.IsNaN(Mean + Variance) ? double.NaN
        : Mean == 0 ? 1
        : Variance == 0 ? 0
        : Tails.StudentTwoSided(Mean / Math.Sqrt(Variance), Variance * Variance / Wobble);

    public static implicit operator Estimate(double exact) => new(exact, 0, 0);

    public static Estimate operator -(Estimate a, Estimate b) => new(a.Mean - b.Mean, a.Variance + b.Variance, a.Wobble + b.Wobble);

    public static Estimate operator *(Estimate a, double factor) => new(a.Mean * factor, a.Variance * factor * factor, a.Wobble * Math.Pow(factor, 4));

    public static Estimate Of(IEnumerable<double> sample)
    {
        var values = sample.ToArray();
        var variance = values.Variance() / values.Length;
        return new Estimate(values.Mean(), variance, variance * variance / (values.Length - 1));
    }

    /// <summary>By how many percent it exceeds another.</summary>
    public Estimate PercentOver(Estimate other) => (this - other) * (100 / other.Mean);
}
