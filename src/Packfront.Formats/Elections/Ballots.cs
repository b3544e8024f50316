using Packfront.Formats.Tables;
using Packfront.Formats.Text;

namespace Packfront.Formats.Elections;

/// <summary>Counts an election's votes for each project.</summary>
internal sealed class Ballots(Table votes, Table projects)
{
    private readonly Names ids = new(projects.Texts(projects.Find("project_id", mayBeCount: false)!.Value));

    public int[] CountAll() => Count(Enumerable.Range(0, votes.Count));

    /// <summary>A column of votes for each value of the voters' column, in sorted order: as numbers, if all are.</summary>
    public List<(string Name, int[] Votes)> CountBy(string name, Action<string>? note)
    {
        var column = votes.Find(name, mayBeCount: false)!.Value;
        var (heading, texts) = (votes.Headings[column], votes.Texts(column));
        var groups = Enumerable.Range(0, texts.Length).Where(voter => texts[voter].Length > 0).GroupBy(voter => texts[voter]).ToList();
        if (groups.Count is 0 or > Ceiling.Goals)
        {
            throw votes.Fault(heading, Invariant($"{Wording.Quote(heading.Text)} has {Wording.Count(groups.Count, "value")}, and --by needs 1 to {Ceiling.Goals}: each is a goal."));
        }
        if (texts.Count(text => text.Length == 0) is var blank and > 0)
        {
            note?.Invoke($"{votes.File}: left out {Wording.Count(blank, "voter")} whose {Wording.Quote(heading.Text)} is blank.");
        }

        var areNumbers = groups.TrueForAll(group => NumberText.TryReadPlain(group.Key, out _));
        return [.. groups.OrderBy(group => areNumbers && NumberText.TryReadPlain(group.Key, out var number) ? number : 0)
            .ThenBy(group => group.Key, StringComparer.Ordinal).Select(group => ($"votes_{group.Key}", Count(group)))];
    }

    private int[] Count(IEnumerable<int> voters)
    {
        var column = votes.Find("vote", mayBeCount: false)!.Value;
        var counts = new int[projects.Count];
        foreach (var voter in voters)
        {
            foreach (var id in votes.Rows[voter][column].Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct())
            {
                counts[ids.Find(id) is { } project and >= 0 ? project : throw votes.Fault(voter, column, $"this vote is for {Wording.Quote(id)}, which is not the id of one project.")]++;
            }
        }
        return counts;
    }
}
