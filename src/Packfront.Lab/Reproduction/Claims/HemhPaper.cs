using MathNet.Numerics.Statistics;
using Packfront.Lab.Figures;
using Packfront.Lab.Reporting;

namespace Packfront.Lab.Reproduction;

/// <summary>The claims of Kafafy, Bounekkar and Bonnevey.</summary>
internal sealed class HemhPaper(StudyResults results) : Paper(results)
{
    private const string Ours = "HEMH";
    private const string Grasp = "GRASPM";
    private const string Decomposition = "MOEA/D";
    private static readonly string[] Pareto = ["SPEA2", "NSGA-II"];
    private static readonly string[] All = [Ours, Grasp, Decomposition, .. Pareto];
    private static readonly Measure[] Charted = [PaperMeasures.ScaledHypervolume, PaperMeasures.RootGd, PaperMeasures.RootIgd, PaperMeasures.Spread];

    private static readonly Measure Relinked = new("share of children relinked", 0, (_, run) =>
        run.Outcome.Tallies[Tally.Children] is [var crossed, var relinked] ? 100.0 * relinked / (crossed + relinked) : double.NaN);

    protected override int Runs => 30;

    protected override string Caveat => "Goals are scaled by the best points of all runs but the default engine's, so every figure shifts with the number of runs. "
        + "GD and IGD are the root of the summed squares over the count, which is the form that the published figures fit.";

    protected override (string, IEnumerable<Check>)[] Claims() =>
    [
        ("On coverage HEMH and GRASPM beat the other three, and HEMH is ahead of GRASPM, on all nine instances.",
            Everywhere(on => All[1..].Select(rival => LeadsOnCoverage(on, Ours, rival)).Concat(All[2..].Select(rival => LeadsOnCoverage(on, Grasp, rival))))),
        ("Hypervolume ranks HEMH, GRASPM, MOEA/D and then the two Pareto methods, on all nine.", Ranked(PaperMeasures.ScaledHypervolume)),
        ("GD gives the same order.", Ranked(PaperMeasures.RootGd)),
        ("IGD gives the same order.", Ranked(PaperMeasures.RootIgd)),
        ("HEMH has the widest spread on all nine. GRASPM is second, except on 250.2, where MOEA/D is.", Everywhere(Spreads)),
        ("HEMH and GRASPM nearly coincide on 250.2, and HEMH pulls ahead on 500.2 and 750.2.", WithGoals(2).Select(on => on.Items > 250 ? Beats(on, PaperMeasures.ScaledHypervolume, Ours, Grasp)
            : Check.Within(LeadText(on, PaperMeasures.ScaledHypervolume, Ours, Grasp), Lead(on, PaperMeasures.ScaledHypervolume, Ours, Grasp), -0.005, 0.005))),
        ("Relinking is chosen more often on larger instances.", ItemSteps().Select(step =>
            Check.Above($"{step.Less.Name} to {step.More.Name}: growth of the {Relinked.Name}, in points", Mean(step.More, Relinked, Ours) - Mean(step.Less, Relinked, Ours)))),
    ];

    protected override IEnumerable<Exhibit> OwnFigures() =>
    [
        new Exhibit.Figure("figure 2", CoverageMatrix.OfBoxes(
            "The share of the column's points that the row's dominate", All, Results.Names, (row, column, at) => Instances[at].Coverage(All[row], All[column], isStrict: true))),
        .. Charted.Select((measure, at) => new Exhibit.Figure(Invariant($"figure {at + 3}"), LinePlot.Over(
            new Frame("", "instance", measure.Name) { IsLogY = measure.Sign < 0 },
            Results.Names,
            [.. All.Select(label => new Series(label, [.. Instances.Select((on, x) => ((double)x, on.Values(measure, label).Mean()))]))]))),
        .. WithGoals(2).Select(on => PooledFronts(on, "figure 7", All)),
    ];

    private static IEnumerable<Check> Spreads(InstanceResults on)
    {
        var second = on.Name == "250.2" ? Decomposition : Grasp;
        return All[1..].Select(rival => rival == second ? Beats(on, PaperMeasures.Spread, Ours, second) : Beats(on, PaperMeasures.Spread, second, rival));
    }

    private IEnumerable<Check> Everywhere(Func<InstanceResults, IEnumerable<Check>> checks) => Results.Each(on => checks(on).ToList()).SelectMany(some => some);

    private IEnumerable<Check> Ranked(Measure measure) =>
        Everywhere(on => [Beats(on, measure, Ours, Grasp), Beats(on, measure, Grasp, Decomposition), .. Pareto.Select(rival => Beats(on, measure, Decomposition, rival))]);
}
