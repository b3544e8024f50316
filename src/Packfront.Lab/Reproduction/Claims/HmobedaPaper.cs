using Packfront.Lab.Reporting;

namespace Packfront.Lab.Reproduction;

/// <summary>The claims of Martins and others.</summary>
internal sealed class HmobedaPaper(StudyResults results) : Paper(results)
{
    private const string Ours = "HMOBEDA";
    private const string Hype = "HMOBEDA-hype";
    private const string Irace = "HMOBEDA-irace";
    private static readonly string[] Untuned = ["HMOBEDA-f", "HMOBEDA-f-inst"];
    private static readonly string[] Baselines = ["MBN-EDA", "NSGA-II", "S-MOGLS", "NSGA-III", "MOEA/D"];
    private static readonly string[] All = [Ours, Hype, Irace, .. Untuned, .. Baselines];
    private static readonly Measure Volume = PaperMeasures.HypervolumeDifference;
    private static readonly Measure[] Indicators = [Volume, PaperMeasures.Igd];

    protected override int Runs => 20;

    protected override string Caveat => "Only rankings can be compared: the paper gives no reference point or scaling, its instances of 5 and 8 goals are not published, "
        + "and its times are MATLAB's and C++'s. Parts of its Table 2 could not be read.";

    protected override (string, IEnumerable<Check>)[] Claims() =>
    [
        ("HMOBEDA has the least hypervolume difference everywhere but on 250.2, where MOEA/D has.", Instances.SelectMany(on => BeatsAll(on, Volume, on.Name == "250.2" ? "MOEA/D" : Ours))),
        ("It has the least IGD except on 100.2, 100.3 and 100.4 (NSGA-III), 250.2 (MOEA/D) and 250.5 (hype).", Instances.SelectMany(on =>
            BeatsAll(on, PaperMeasures.Igd, on.Name switch { "100.2" or "100.3" or "100.4" => "NSGA-III", "250.2" => "MOEA/D", "250.5" => Hype, _ => Ours }))),
        ("The hype variant never beats it, and loses on five instances by hypervolume and nine by IGD.",
            from row in Published
            where row is { Table: "3", Statistic: "beats", Algorithm: Ours }
            from instance in Instances
            let measure = PaperMeasures.Named(row.Measure)
            select row.Values[instance.Name] > 0 ? Beats(instance, measure, Ours, Hype) : IsNotBeaten(instance, measure, Ours, Hype)),
        ("By hypervolume it beats the three fixed variants, except that irace ties on 100.4 and wins on 250.2.", Instances.SelectMany(on => Untuned.Select(rival => Beats(on, Volume, Ours, rival))
            .Append(on.Name switch { "100.4" => Ties(on, Volume, Ours, Irace), "250.2" => Beats(on, Volume, Irace, Ours), _ => Beats(on, Volume, Ours, Irace) }))),
        ("With 4 goals or more it beats f and f-inst on both indicators.",
            from instance in Instances where instance.Goals >= 4 from measure in Indicators from rival in Untuned select Beats(instance, measure, Ours, rival)),
        ("No baseline significantly beats it, and it beats all five on 250.4 and with 5 and 8 goals.",
            from instance in Instances
            from measure in Indicators
            from rival in Baselines
            select instance.Name == "250.4" || instance.Goals > 4 ? Beats(instance, measure, Ours, rival) : IsNotBeaten(instance, measure, Ours, rival)),
        ("The hype variant is the slowest everywhere, and time grows with items and goals.",
            [.. from instance in Instances from rival in All where rival != Hype select Beats(instance, Measure.Seconds, rival, Hype), .. ItemSteps().Concat(GoalSteps()).Select(Slower)]),
        ("On 100.2 an item has the two goals as parents about equally often.", [Balance(Results["100.2"])]),
        ("On the authors' 100.8, goals 3 and 7 steer the settings most, and 1 and 6 little.", [Steering(Results["100.8"])]),
    ];

    private static IEnumerable<Check> BeatsAll(InstanceResults on, Measure measure, string label) => All.Where(rival => rival != label).Select(rival => Beats(on, measure, label, rival));

    private static Check Slower((InstanceResults Less, InstanceResults More) step) =>
        Check.Above($"{step.Less.Name} to {step.More.Name}: growth of HMOBEDA's seconds", Mean(step.More, Measure.Seconds, Ours) - Mean(step.Less, Measure.Seconds, Ours));

    /// <summary>Items near the diagonal of Figure 3 have a split no further from even than 60 to 40.</summary>
    private static Check Balance(InstanceResults on) => Check.Within(
        "100.2: % of an item's arcs that come from its commoner parent",
        Estimate.Of(NetworkArcs.Summed(on[Ours], on.Goals).Take(on.Items).Where(item => item.Sum() > 0).Select(item => 100 * item.Max() / item.Sum())), 50, 60);

    private static Check Steering(InstanceResults on) => Check.Above(
        "100.8: arcs to the settings from goals 3 and 7, less those from 1 and 6",
        Estimate.Of(on[Ours].Select(run => NetworkArcs.Summed([run], on.Goals).Skip(on.Items).Sum(setting => setting[2] + setting[6] - setting[0] - setting[5]))))
        .Moot("that instance is not published");
}
