using Packfront.Lab.Reproduction;

namespace Packfront.Lab.Tests.Reproduction;

public sealed class VerdictTests
{
    private static readonly Estimate High = Estimate.Of([5, 7, 6.5, 9]);

    [Fact]
    public void Differences_are_tested_as_SciPy_tests_them()
    {
        Assert.Equal(0.05170457278819321, (High - Estimate.Of([4, 4.5, 3, 5, 4.2, 6])).P, 12);
        Assert.Equal(0.10793008421069127, ((High - 5) * -100).P, 12);
    }

    [Theory]
    [InlineData("holds", 0.0, 1.0)]
    [InlineData("unclear", 0.0, 6.0)] // Ahead, by too little to tell.
    [InlineData("unclear", 0.0, 9.0)]
    [InlineData("fails", 6.0, 30.0)]
    [InlineData("unclear", double.NaN, 0.0)]
    public void A_claim_needs_every_comparison_and_falls_by_one(string expected, double first, double second) =>
        Assert.Equal(expected, new Verdict("id", "", [Check.Above("a", High - first), Check.Above("b", High - second)]).Word);

    [Fact]
    public void Among_many_comparisons_one_narrow_loss_is_put_down_to_chance()
    {
        var loss = Check.Above("a", High - 10);
        Assert.Equal("fails", new Verdict("id", "", [loss]).Word);
        Assert.Equal("unclear", new Verdict("id", "", [loss, .. Enumerable.Repeat(Check.Above("b", High), 8)]).Word);
    }

    [Fact]
    public void Each_kind_of_comparison_can_agree_disagree_and_stay_open()
    {
        static string Outcomes(params Check[] checks) => string.Join(' ', checks.Select(check => new Verdict("id", "", [check]).Outcomes[0]));
        var lone = Estimate.Of([-5]);
        Assert.Equal("agrees disagrees open", Outcomes(Check.Within("", High, 6, 7), Check.Within("", High, 0, 1), Check.Within("", High, 7, 8)));
        Assert.Equal("agrees disagrees open", Outcomes(Check.NotBelow("", High - 8), Check.NotBelow("", High - 30), Check.NotBelow("", lone)));
        Assert.Equal("agrees disagrees open", Outcomes(Check.Level("", High - 8), Check.Level("", High), Check.Level("", lone)));
        Assert.Equal("agrees disagrees open", Outcomes(Check.Beyond("", 6, 5), Check.Beyond("", -6, 5), Check.Beyond("", -4, 5)));
        Assert.Equal("open open", Outcomes(Check.Above("", High).Moot("why"), Check.Within("", double.NaN, 0, 1)));
    }
}
