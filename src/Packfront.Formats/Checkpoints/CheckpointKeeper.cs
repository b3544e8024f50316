using System.Diagnostics;
using Packfront.Formats.Text;
using Packfront.Solving.Resuming;

namespace Packfront.Formats.Checkpoints;

/// <summary>Keeps one solve's latest checkpoint: in the file named, or else in a cache folder under the problem's fingerprint.</summary>
/// <param name="problem">What is being solved.</param>
/// <param name="namedFile">The file that the user chose, if any.</param>
/// <param name="note">Told of a checkpoint that could not be written, which never ends the solve.</param>
internal sealed class CheckpointKeeper(Problem problem, string? namedFile, Action<string> note) : ICheckpoints
{
    private const string Extension = ".checkpoint";
    private const int MostCached = 4;

    /// <summary>Saving may take at most about this share of the time.</summary>
    private const double TimeShare = 0.02;
    private static readonly TimeSpan LeastInterval = TimeSpan.FromSeconds(5);

    private TimeSpan asked;
    private TimeSpan due = LeastInterval;
    private bool hasFailed;
    private bool isInUse;

    public Checkpoint? Resumed { get; private set; }

    public string? CacheFolder { get; init; }

    private string Location => field ??= namedFile ?? Path.Join(CacheFolder ?? UsersCache(), Invariant($"{Fingerprint.Of(problem):x16}{Extension}"));

    /// <summary>Checks a named file before the search, and reads the checkpoint if the solve is to carry on from it.</summary>
    public void Open(bool resumes)
    {
        if (namedFile is not null)
        {
            AtomicFile.EnsureWritable(namedFile);
            if (!resumes && File.Exists(namedFile))
            {
                throw new InputException($"{namedFile} exists. Add --resume to carry on from it, or name another file.");
            }
        }
        if (resumes)
        {
            Resumed = File.Exists(Location) ? CheckpointFile.Load(Location, problem) : null;
            isInUse = Resumed is not null;
            note(isInUse ? "Carrying on from the checkpoint." : "There is no checkpoint of this problem, so the search starts afresh.");
        }
    }

    public SolveOptions AttachTo(SolveOptions options) => options with { Checkpoints = this };

    public bool IsDue(TimeSpan elapsed, bool isLast) => (asked = elapsed) >= due || (isLast && (isInUse || namedFile is not null));

    public void Save(Checkpoint checkpoint)
    {
        var started = Stopwatch.GetTimestamp();
        Attempt(() =>
        {
            if (namedFile is null && !isInUse)
            {
                MakeRoom(Directory.CreateDirectory(Path.GetDirectoryName(Location)!));
            }
            CheckpointFile.Save(checkpoint, Location);
            isInUse = true;
        });
        due = asked + TimeSpan.FromTicks(Math.Max(LeastInterval.Ticks, (Stopwatch.GetElapsedTime(started) / TimeShare).Ticks));
    }

    /// <summary>Deletes this solve's checkpoint, once its exact front is safely written.</summary>
    public void Discard()
    {
        if (isInUse)
        {
            Attempt(() => File.Delete(Location));
        }
    }

    private static string UsersCache()
    {
        static string Folder(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
        var cache = Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen ? chosen
            : OperatingSystem.IsWindows() ? Folder(Environment.SpecialFolder.LocalApplicationData)
            : Path.Join(Folder(Environment.SpecialFolder.UserProfile), ".cache");
        return Path.Join(cache, "packfront");
    }

    private static void MakeRoom(DirectoryInfo cache)
    {
        foreach (var old in cache.GetFiles($"*{Extension}").OrderByDescending(file => file.LastWriteTimeUtc).Skip(MostCached - 1))
        {
            old.Delete();
        }
    }

    private void Attempt(Action change)
    {
        try
        {
            change();
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            if (!hasFailed)
            {
                note($"The checkpoint could not be kept up to date: {failure.Message}");
            }
            hasFailed = true;
        }
    }
}
