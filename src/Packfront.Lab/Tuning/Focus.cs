namespace Packfront.Lab.Tuning;

/// <summary>How closely a new setting follows its parent.</summary>
/// <param name="Deviation">A number's standard deviation, as a share of its range.</param>
/// <param name="Loyalty">The chance that a listed value is kept rather than drawn afresh.</param>
internal readonly record struct Focus(double Deviation, double Loyalty)
{
    /// <summary>For another try, after one that gave nothing new.</summary>
    public Focus Widened() => new(Math.Min(0.5, Deviation * 1.2), Loyalty / 1.2);
}
