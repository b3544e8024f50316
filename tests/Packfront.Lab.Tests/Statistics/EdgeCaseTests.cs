namespace Packfront.Lab.Statistics.Tests;

/// <summary>What a study can meet and the stored cases leave out: samples without a difference, without values, or with odd ones.</summary>
public sealed class EdgeCaseTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(60)]
    public void Runs_that_all_score_the_same_show_no_difference(int count)
    {
        double[] same = [.. Enumerable.Repeat(9.8e7, count)];
        Assert.All(EveryTestOf(same, same), result => Assert.Equal(1, result.P));
        Assert.Equal((0.5, 0), (EffectSize.VarghaDelaney(same, same), EffectSize.RankBiserial(same, same)));
    }

    [Fact]
    public void An_empty_sample_or_a_NaN_is_never_significant()
    {
        double[] spoilt = [1, double.NaN, 3, 4];
        Assert.All([.. EveryTestOf([], []), .. EveryTestOf(spoilt, [5, 6, 7, 8]), ShapiroWilk.Test([1, 2])], result =>
            Assert.True(double.IsNaN(result.P) && !result.IsSignificant()));
        Assert.Equal([0.02, double.NaN, 0.04], Holm.Adjust([0.01, double.NaN, 0.04]));
        Assert.Equal("undefined", EffectSize.Magnitude(EffectSize.VarghaDelaney(spoilt, spoilt)));
    }

    [Fact]
    public void An_infinite_distance_ranks_last()
    {
        var far = double.PositiveInfinity;
        Assert.Equal(RankSum.Test([1, 2, 99], [99, 99, 3]), RankSum.Test([1, 2, far], [far, far, 3]));
        Assert.Equal(SignedRank.Test([1, 2, 99], [4, 99, 99]), SignedRank.Test([1, 2, far], [4, far, far]));
    }

    [Fact]
    public void Blocks_in_full_agreement_separate_every_pair()
    {
        var friedman = new Friedman([[1, 5, 9], [2, 3, 4], [0, 7, 8]]);
        Assert.Equal((1, new TestResult(double.NegativeInfinity, 0)), (friedman.Concordance, friedman.Conover(0, 1)));
    }

    [Fact]
    public void Dunns_statistic_is_positive_for_the_higher_group()
    {
        // Mean ranks 5 and 2, and a rank's variance is 3.5.
        var pairs = KruskalWallis.DunnSidak([[7, 8, 9], [1, 2, 3]]);
        Assert.Equal(3 / Math.Sqrt(3.5 * 2 / 3), pairs[0][1].Statistic, 12);
        Assert.Equal(-pairs[0][1].Statistic, pairs[1][0].Statistic);
    }

    [Theory]
    [InlineData(0.55, "negligible")]
    [InlineData(0.44, "small")]
    [InlineData(0.36, "medium")]
    [InlineData(0.29, "large")]
    public void An_effect_has_a_word(double a12, string word) => Assert.Equal(word, EffectSize.Magnitude(a12));

    private static TestResult[] EveryTestOf(double[] first, double[] second)
    {
        var friedman = new Friedman([.. first.Zip(second, (a, b) => new[] { a, b })]);
        return
        [
            RankSum.Test(first, second), SignedRank.Test(first, second), ShapiroWilk.Test(first), KruskalWallis.Test([first, second]),
            KruskalWallis.DunnSidak([first, second])[0][1], friedman.Test, friedman.Conover(0, 1),
        ];
    }
}
