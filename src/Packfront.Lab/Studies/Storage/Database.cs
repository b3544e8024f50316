using Microsoft.Data.Sqlite;
using Packfront.Formats;

namespace Packfront.Lab.Studies;

/// <summary>A SQLite file whose every failure is a message. Arguments are named ?1, ?2 and so on.</summary>
internal sealed class Database(string path) : IDisposable
{
    // By its full path, since SQLite takes some names for instructions.
    private readonly SqliteConnection connection = new(new SqliteConnectionStringBuilder { DataSource = System.IO.Path.GetFullPath(path), Pooling = false }.ToString());

    public string Path => path;

    public void Execute(string sql, params object?[] arguments) => Run(sql, arguments, command => command.ExecuteNonQuery());

    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] arguments) => Run(sql, arguments, command =>
    {
        using var reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(read(reader));
        }
        return rows;
    });

    public void Dispose() => connection.Dispose();

    private T Run<T>(string sql, object?[] arguments, Func<SqliteCommand, T> run)
    {
        try
        {
            connection.Open();
            using var command = new SqliteCommand(sql, connection);
            command.Parameters.AddRange(arguments.Select((value, index) => new SqliteParameter(Invariant($"?{index + 1}"), value ?? DBNull.Value)));
            return run(command);
        }
        catch (SqliteException failure)
        {
            const string Remedy = "The runs stored so far are safe: make room, and the same command resumes.";
            throw new InputException(
                failure.SqliteErrorCode switch
                {
                    SQLitePCL.raw.SQLITE_FULL => $"{path}: the disk is full. {Remedy}",
                    SQLitePCL.raw.SQLITE_IOERR => $"{path}: the disk failed to read or write, and may be full. {Remedy}",
                    SQLitePCL.raw.SQLITE_NOTADB or SQLitePCL.raw.SQLITE_CORRUPT => $"{path}: this file is damaged or is no study, and was left as it is.",
                    _ => $"{path} cannot be used: {failure.Message}",
                },
                failure);
        }
    }
}
