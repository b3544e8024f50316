using Packfront.Formats.Benchmarks;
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
        if (BenchmarkFile.TryRead(name, text) is not { } instances)
        {
            var wanted = options.Goals.Select(goal => goal.Name).Concat(limits.Select(limit => limit.Column)).ToList();
            var table = TableLayout.Find(name, CsvRows.Read(name, text, out var separator), wanted, options.IdColumn, options.OnNote);
            Choose([table], name, options);
            return TableProblem.Build(table, new NumberColumns(table, options.DecimalMark, separator, wanted), options, limits);
        }

        var instance = Choose(instances, name, options);
        var columns = instance.ToTable(name);
        options = options with { Goals = options.Goals.Count > 0 ? options.Goals : instance.Goals };
        return TableProblem.Build(columns, new NumberColumns(columns, '.', ' ', []), options, [.. instance.Limits, .. limits]);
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
