using Packfront.Lab.Reporting;

namespace Packfront.Lab.Reproduction;

/// <summary>One comparison that a claim implies.</summary>
/// <param name="What">The instance, a colon, and what is compared.</param>
/// <param name="Found">Our figure.</param>
/// <param name="Needed">What the claim needs of it, in words.</param>
/// <param name="Agrees">Whether our figure bears the claim out.</param>
/// <param name="PAgainst">The p-value of a test whose figure went against the claim; else 1, or NaN if no test could be made.</param>
internal sealed record Check(string What, double Found, string Needed, bool Agrees, double PAgainst)
{
    public const double Alpha = 0.05;

    public string Where => What.Split(':')[0];

    /// <summary>Agrees if the difference is significantly above zero.</summary>
    public static Check Above(string what, Estimate difference) =>
        new(what, difference.Mean, "above 0", difference is { Mean: > 0, P: < Alpha }, difference.Mean > 0 ? 1 : difference.P);

    /// <summary>Agrees unless it is significantly below zero.</summary>
    public static Check NotBelow(string what, Estimate difference) =>
        new(what, difference.Mean, "not significantly below 0", difference.Mean >= 0 || difference.P >= Alpha, difference.Mean >= 0 ? 1 : difference.P);

    /// <summary>Agrees unless it differs significantly from zero.</summary>
    public static Check Level(string what, Estimate difference) => new(what, difference.Mean, "no significant difference", difference.P >= Alpha, difference.P);

    /// <summary>Agrees if the mean is in a range, and is tested against the nearer end if not.</summary>
    public static Check Within(string what, Estimate value, double least, double most) => new(
        what, value.Mean, $"{TableCell.Spell(least, 3)} to {TableCell.Spell(most, 3)}", value.Mean >= least && value.Mean <= most,
        value.Mean < least ? (value - least).P : value.Mean <= most ? 1 : (value - most).P);

    /// <summary>For a difference that has no test: within the margin of zero, it says nothing either way.</summary>
    public static Check Beyond(string what, double difference, double margin) =>
        new(what, difference, $"above {TableCell.Spell(margin, 3)}", difference > margin, difference < -margin ? 0 : 1);

    /// <summary>A figure to show, from which nothing follows.</summary>
    public Check Moot(string why) => this with { Needed = $"{Needed}, but {why}", Agrees = false, PAgainst = double.NaN };
}
