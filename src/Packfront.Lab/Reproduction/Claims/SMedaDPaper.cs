using Packfront.Indicators;
using Packfront.Lab.Reporting;

namespace Packfront.Lab.Reproduction;

/// <summary>The claims of Wang, Xu and Yuan.</summary>
internal sealed class SMedaDPaper(StudyResults results) : Paper(results)
{
    private const double S = 0.4;
    private static readonly string[] Decompositions = ["WS", "TE"];
    private static readonly double[] Sweep = [0.2, 0.4, 0.6, 0.8, 1];

    protected override int Runs => 30;

    protected override string Caveat => "WS is the weighted sum and TE is Tchebycheff. Two of the published deviations look misprinted.";

    protected override (string, IEnumerable<Check>)[] Claims() =>
    [
        ("A child of identical neighbours differs from them in s bits on average, and in some bit with a chance near 1 - exp(-s), whatever the number of items.", WithGoals(2).SelectMany(Smoothing)),
        ("The 36 mean hypervolumes of Table I, to within 0.3% with 2 knapsacks and 1% with more.",
            Published.Where(row => row is { Measure: "hypervolume", Statistic: "mean" }).SelectMany(row => Instances.Select(on => BesideTableOne(on, row)))),
        ("Its hypervolume is significantly above MOEA/D's under both decompositions, except on 250.2, where they are level.",
            Both(Instances, (on, kind) => [on.Name == "250.2" ? Ties(on, Measure.Hypervolume, Ours(kind), Rival(kind)) : Beats(on, Measure.Hypervolume, Ours(kind), Rival(kind))])),
        ("It wins on coverage everywhere: 84-89% against under 10% at 250 items, and over 99.5% against none at 750.", Both(Instances, Coverage)),
        ("Its lead in hypervolume grows with the number of items.", Both(ItemSteps(), (step, kind) =>
            [Check.Above($"{step.Less.Name} to {step.More.Name}, {kind}: growth of the lead, in percent", LeadOn(step.More, kind) - LeadOn(step.Less, kind))])),
        ("With 2 knapsacks its pooled fronts beat those of MOEA/D and MEDA/D.", Both(WithGoals(2), (on, kind) => [PooledLead(on, Ours(kind), Rival(kind)), PooledLead(on, Ours(kind), $"MEDA/D-{kind}")])),
        ("Every s from 0.2 to 1 gives more hypervolume than s = 0, on every instance.", Both(Instances, (on, kind) => Sweep.Select(s => Beats(on, Measure.Hypervolume, At(kind, s), At(kind, 0))))),
        ("Hypervolume rises with s for 2 knapsacks, peaks at 0.8 for 3, and varies little from 0.2 to 1.", Both(Instances, Shape)),
    ];

    protected override IEnumerable<Exhibit> OwnFigures() =>
        from instance in WithGoals(2)
        from kind in Decompositions
        select PooledFronts(instance, $"figure 1 {kind}", Ours(kind), Rival(kind), $"MEDA/D-{kind}");

    private static string Ours(string kind) => $"s-MEDA/D-{kind}";

    private static string Rival(string kind) => $"MOEA/D-{kind}";

    private static string At(string kind, double s) => Invariant($"{Ours(kind)} s={s}");

    private static IEnumerable<Check> Both<T>(IEnumerable<T> cases, Func<T, string, IEnumerable<Check>> checks) => Decompositions.SelectMany(kind => cases.SelectMany(one => checks(one, kind)));

    private static Estimate LeadOn(InstanceResults on, string kind) => Mean(on, Measure.Hypervolume, Ours(kind)).PercentOver(Mean(on, Measure.Hypervolume, Rival(kind)));

    private static Check[] Smoothing(InstanceResults on)
    {
        var knapsack = new Knapsack(on.Content.Problem, "s-meda-d");
        var (parent, child, random) = (new Candidate(knapsack), new Candidate(knapsack), new SeededRandom(on.Items));
        Candidate[] neighbours = [.. Enumerable.Repeat(parent, 10)];
        var changed = Enumerable.Range(0, 50_000).Select(_ =>
        {
            SMedaD.Reproduce(neighbours, child, S, random);
            return (double)child.DistanceTo(parent);
        }).ToList();
        return
        [
            Check.Within(Invariant($"{on.Items} items: mean bits changed at s = {S}"), Estimate.Of(changed), S - 0.01, S + 0.01),
            Check.Within(Invariant($"{on.Items} items: chance of any change"), Estimate.Of(changed.Select(bits => Math.Min(bits, 1))), 0.32, 0.34),
        ];
    }

    private static Check BesideTableOne(InstanceResults on, PublishedRow row)
    {
        var allowed = on.Goals == 2 ? 0.3 : 1;
        var check = Check.Within($"{on.Name}: % by which {row.Algorithm} exceeds Table I", Mean(on, Measure.Hypervolume, row.Algorithm).PercentOver(row.Values[on.Name]), -allowed, allowed);
        return on.Outline.IsGenerated ? check.Moot("the instance is not the original") : check;
    }

    private static Check PooledLead(InstanceResults on, string label, string rival)
    {
        var (ours, theirs) = (on.Pooled(on[label]), on.Pooled(on[rival]));
        return Check.Beyond($"{on.Name}: lead of {label} over {rival} in pooled coverage, in points", 100 * (Indicator.StrictCoverage(ours, theirs) - Indicator.StrictCoverage(theirs, ours)), margin: 5);
    }

    private static IEnumerable<Check> Shape(InstanceResults on, string kind)
    {
        var means = Sweep.Select(s => Mean(on, Measure.Hypervolume, At(kind, s))).OrderBy(mean => mean.Mean).ToList();
        var range = Check.Within($"{on.Name}, {kind}: % between the best and the worst s", means[^1].PercentOver(means[0]), 0, 1);
        return on.Goals switch
        {
            2 => [range, Beats(on, Measure.Hypervolume, At(kind, 1), At(kind, 0.2))],
            3 => [range, .. Sweep.Where(s => s != 0.8).Select(s => IsNotBeaten(on, Measure.Hypervolume, At(kind, 0.8), At(kind, s)))],
            _ => [range],
        };
    }

    private IEnumerable<Check> Coverage(InstanceResults on, string kind) => on.Items switch
    {
        250 => [LeadsOnCoverage(on, Ours(kind), Rival(kind)), Covers(on, Ours(kind), Rival(kind), 84, 89), Covers(on, Rival(kind), Ours(kind), 0, 10)],
        750 => [LeadsOnCoverage(on, Ours(kind), Rival(kind)), Covers(on, Ours(kind), Rival(kind), 99.5, 100), Covers(on, Rival(kind), Ours(kind), 0, 0)],
        _ => [LeadsOnCoverage(on, Ours(kind), Rival(kind))],
    };
}
