using Packfront.Choosing;
using Packfront.Formats.Results;
using Packfront.Formats.Text;
using static System.FormattableString;

namespace Packfront.Report;

/// <summary>The sentences that a page opens with. They are plain markup, so a mail preview that runs no script shows them too.</summary>
internal static class Summary
{
    private const int LongestShortTotal = 9;

    public static string Of(Front front, int kept)
    {
        var (badge, kind) = front switch
        {
            { Status: FrontStatus.Exact } => ("Proven complete", "proven"),
            { Status: FrontStatus.Infeasible } => ("Proven impossible", "open"),
            { Plans.Count: > 0, Gap: { } gap } => ($"Proven within {Wording.Percent(gap)}", "open"),
            _ => ("Not proven complete", "open"),
        };
        var status = $"""<p class="badge {kind}">{badge}</p>""";
        if (front.Plans.Count == 0)
        {
            return $"""{status}<p class="lede">{Html.Text(Verdict.Of(front))}</p>""";
        }

        var number = Balance.KneeOf(front) + 1;
        var suggestion = front.Plans.Count == 1 ? ""
            : Invariant($"""<p class="lede">A balanced choice is <a href="#plan={number}">plan {number}</a>, which comes nearest to the best of every goal at once.</p>""");
        var thinned = kept == front.Plans.Count ? "" : Invariant($"""
            <p class="notice" id="thinned">This page is thinned to an even sample of {kept:N0} of the {front.Plans.Count:N0} plans, with each goal's
            best among them. Its filters, counts and item shares speak of the sample; <code>packfront choose</code> uses every plan.</p>
            """);
        return $"""
            {status}
            <p class="lede">{Count(front)} {Proof(front)}</p>
            {suggestion}{thinned}
            <ul class="reach">{string.Concat(front.Problem.Goals.Select((_, k) => Reach(front, k, number)))}</ul>
            """;
    }

    private static string Count(Front front)
    {
        var (problem, isExact) = (front.Problem, front.Status == FrontStatus.Exact);
        var among = $"ways to choose from {Wording.Count(problem.Items.Count, "item")}";
        return front.Plans.Count > 1 ? $"Of all the {among}, <strong>{Wording.Count(front.Plans.Count, "plan")}</strong> {(isExact ? "are worth considering" : "are the best found")}: each gives up something in one goal to gain in another."
            : isExact ? $"Of all the {among}, <strong>one plan</strong> is best{(problem.Goals.Count > 1 ? " in every goal at once" : "")}."
            : $"Of all the {among}, <strong>one plan</strong> is the best found.";
    }

    private static string Proof(Front front) => front switch
    {
        { Status: FrontStatus.Exact, Plans.Count: 1 } => "It is proven that none is better.",
        { Status: FrontStatus.Exact } => "It is proven that none is missing.",
        { Tolerances: { } tolerances } => "Better plans may exist, but it is proven that for any of them one here is worse by at most "
            + string.Join(", ", front.Problem.Goals.Select((goal, k) => $"{Html.Number(goal, tolerances[k])} in {Html.Name(goal.Name)}")) + ".",
        _ => "Better plans may exist, and nothing is proven about how much better.",
    };

    private static string Reach(Front front, int k, int number)
    {
        var (goal, (worst, best)) = (front.Problem.Goals[k], front.Table.ExtremesOf(k));
        string Total(Plan plan) => Html.Number(goal, plan.Goals[k]);
        var (reach, isHigher) = (Total(front.Plans[best]), goal.Sense == Sense.Maximize);
        var detail = front.Plans.Count == 1 ? (isHigher ? "Higher is better." : "Lower is better.")
            : worst == best ? "The same in every plan."
            : Invariant($"At worst {Total(front.Plans[worst])}. Plan {number} has {Total(front.Plans[number - 1])}.");
        var verb = worst == best ? "is" : isHigher ? "can reach" : "can fall to";
        return $"""<li><span class="goal">{Html.Name(goal.Name)} {verb}</span> <strong{(reach.Length > LongestShortTotal ? " class=\"long\"" : "")}>{reach}</strong> <span>{detail}</span></li>""";
    }
}
