using Packfront.Formats.Benchmarks;
using Packfront.Formats.Elections;
using Packfront.Formats.Tables;
using Packfront.Formats.Text;

namespace Packfront.Formats;

/// <summary>Reads problems from CSV tables and benchmark files, telling them apart by content.</summary>
public static class ProblemFile
{
    /// <summary>Reads a file.</summary>
    /// <exception cref="InputException">The file cannot be read, or the options do not fit it.</exception>
    public static Problem Read(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(path, InputFile.Read(path, InputFile.AllBytes), options ?? new ReadOptions());
    }

    internal static Problem Read(string name, byte[] content, ReadOptions options)
    {
        var limits = options.Limits.Select(LimitText.Parse).ToList();
        var text = TextDecoder.Decode(name, content, options.OnNote);
        return TableProblem.Build(Choose(SourcesIn(name, text, options, limits), name, options), options, limits);
    }

    private static IReadOnlyList<Source> SourcesIn(string name, string text, ReadOptions options, List<LimitText> limits)
    {
        if (Pabulib.Opens(text))
        {
            return [Pabulib.Read(name, text, options)];
        }
        if (options.VoterColumn is not null)
        {
            throw new InputException($"{name}: --by is for a Pabulib election, and this file is none. For a limit on each group, write \"count <= 3 per {options.VoterColumn}\".");
        }
        if (BenchmarkFile.TryRead(name, text) is { } instances)
        {
            return instances;
        }

        var wanted = options.Goals.Select(goal => goal.Name).Concat(limits.Select(limit => limit.Column)).ToList();
        var table = TableLayout.Find(name, CsvRows.Read(name, text, out var separator), wanted, options.IdColumn, options.OnNote);
        return [new Source(table, new NumberColumns(table, options.DecimalMark, separator, wanted))];
    }

    private static T Choose<T>(IReadOnlyList<T> problems, string name, ReadOptions options)
    {
        if (options.ProblemNumber is null && problems.Count > 1)
        {
            options.OnNote?.Invoke(Invariant($"{name} holds {problems.Count} problems; this is the first. Choose another with --problem."));
        }
        var number = options.ProblemNumber ?? 1;
        return number >= 1 && number <= problems.Count ? problems[number - 1]
            : throw new InputException(Invariant($"{name}: there is no problem {number}; the file holds {Wording.Count(problems.Count, "problem")}."));
    }
}
