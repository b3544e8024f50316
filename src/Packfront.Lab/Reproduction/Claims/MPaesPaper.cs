using Packfront.Indicators;
using Packfront.Lab.Reporting;
using Packfront.Lab.Statistics;

namespace Packfront.Lab.Reproduction;

/// <summary>The claims of Knowles and Corne. Their statistic holds its own tests, so a lead in it needs only to pass a margin.</summary>
internal sealed class MPaesPaper(StudyResults results) : Paper(results)
{
    private const string Ours = "M-PAES";
    private const string Paes = "(1+1)-PAES";
    private const string Zt = "SPEA(ZT)";
    private const string Kc = "SPEA(KC)";
    private const string So5 = "SO-5";

    /// <summary>In percent of the surface.</summary>
    private const double Margin = 5;

    /// <summary>With fewer, no line's test can be significant.</summary>
    private const int LeastRuns = 4;

    private static readonly string[] Rivals = [Paes, Zt, Kc, So5];

    protected override int Runs => 30;

    protected override string Caveat => "The paper does not give the lines along which surfaces are compared, so see who wins rather than by how much. One run of SO-5 stands for all. "
        + "The paper took SPEA(ZT) and SO-5 from Zitzler and Thiele's data, and here they are run again.";

    protected override (string, IEnumerable<Check>)[] Claims() =>
    [
        ("M-PAES beats (1+1)-PAES on all nine instances, and on the whole surface on all but 250.2.",
            Instances.Select(on => on.Name == "250.2" ? Wins(on, Ours, Paes) : LeadsBy(on, Paes, 100 - Margin, 100))),
        ("It beats SPEA(ZT) on all nine.", Instances.Select(on => Wins(on, Ours, Zt))),
        ("It beats SPEA(KC) on all but 250.4, and only narrowly on 250.2.",
            Instances.Select(on => on.Name switch { "250.4" => Wins(on, Kc, Ours), "250.2" => LeadsBy(on, Kc, 0, 25), _ => Wins(on, Ours, Kc) })),
        ("It beats SO-5 on six, and loses on 250.3, 250.4 and 500.4.", Instances.Select(on => on.Name is "250.3" or "250.4" or "500.4" ? Wins(on, So5, Ours) : Wins(on, Ours, So5))),
        ("Its lead grows with the items, and against SPEA(KC) and SO-5 it shrinks with the knapsacks, but for SPEA(KC) from 250.2 to 250.3.",
        [
            .. from rival in Rivals from step in ItemSteps() select Trend(step.Less, step.More, rival),
            .. from rival in Rivals[2..] from step in GoalSteps() where (rival, step.Less.Name) != (Kc, "250.2") select Trend(step.More, step.Less, rival),
        ]),
        ("With 2 knapsacks (1+1)-PAES is about level with SPEA(ZT), and SPEA(KC) beats SPEA(ZT).", WithGoals(2).SelectMany(on => (Check[])
        [
            Check.Within($"{on.Name}: % by which {Paes} exceeds {Zt} in hypervolume", Mean(on, Measure.Hypervolume, Paes).PercentOver(Mean(on, Measure.Hypervolume, Zt)), -2, 2),
            Wins(on, Kc, Zt),
        ])),
        ("On 750.2 no rival's median surface passes its own. On the smaller two it leads in the middle, and stops short of SO-5 and SPEA(KC) at the ends.", WithGoals(2).SelectMany(Surfaces)),
    ];

    private static double LeadOf(InstanceResults on, string label, string rival) =>
        on[Ours].Length >= LeastRuns && on.Attainment(label, rival) is var (wins, losses) ? wins - losses : double.NaN;

    private static Check Wins(InstanceResults on, string label, string rival) => Check.Beyond($"{on.Name}: % of the surface that {label} wins from {rival}, less that lost", LeadOf(on, label, rival), Margin);

    /// <summary>The size of a lead depends on the lines, which the paper does not give. So only a loss counts against the claim.</summary>
    private static Check LeadsBy(InstanceResults on, string rival, double least, double most)
    {
        var win = Wins(on, Ours, rival);
        return Check.Within(win.What, win.Found, least, most) with { PAgainst = win.PAgainst };
    }

    /// <summary>A lead on the whole surface cannot grow, and counts as growing.</summary>
    private static Check Trend(InstanceResults lower, InstanceResults higher, string rival) => LeadOf(higher, Ours, rival) >= 100 - Margin
        ? LeadsBy(higher, rival, 100 - Margin, 100)
        : Check.Beyond($"{higher.Name} beside {lower.Name}: growth of the lead over {rival}, in points", LeadOf(higher, Ours, rival) - LeadOf(lower, Ours, rival), Margin);

    private static IEnumerable<Check> Surfaces(InstanceResults on)
    {
        PointSet Median(string label) => on[label].Length == 0 ? on.Pooled([]) : AttainmentSurface.Median(Array.ConvertAll(on[label], run => run.Points));
        Check Further(string label, string rival, string where, Func<double, double, double> reach) =>
            Check.Above($"{on.Name}: lead of {label} over {rival} {where}", Reach(on, label, reach) - Reach(on, rival, reach));
        return on.Items == 750
            ? Rivals.Select(rival => Check.Within($"{on.Name}: % of the median surface of {rival} that it covers", on[Ours].Length < LeastRuns ? double.NaN : 100 * Indicator.Coverage(Median(Ours), Median(rival)), 100 - Margin, 100))
            :
            [
                .. Rivals.Select(rival => Further(Ours, rival, "in the middle", Math.Min)),
                .. Rivals[2..].SelectMany(rival => (Check[])[Further(rival, Ours, "in the first goal", (x, _) => x), Further(rival, Ours, "in the second goal", (_, y) => y)]),
            ];
    }

    /// <summary>The furthest that a run gets, with the goals scaled by the best points of all runs.</summary>
    private static Estimate Reach(InstanceResults on, string label, Func<double, double, double> reach)
    {
        var values = Array.ConvertAll(on[label], run => on.Pool.Scaled(run.Points).Values.Chunk(2).Max(point => reach(point[0], point[1])));
        return label == So5 && values is [var lone] ? lone : Estimate.Of(values);
    }
}
