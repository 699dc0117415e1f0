using System.CommandLine;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Values;

namespace ScoringService.Cli;

/// <summary>The files that both commands take, and the details for tables that do not state their own.</summary>
internal sealed class FileArguments
{
    private static readonly Field[] Details =
    [
        Field.Edrpou,
        Field.Year,
        Field.Months,
        Field.Name,
        Field.Kved,
        Field.Form,
    ];

    private readonly Argument<string[]> _paths = new("FILE")
    {
        Description = "Files or folders: JSON, NDJSON, XML, CSV, XLSX, XLS, ZIP or gzip.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<DecimalMark?> _decimal = new("--decimal")
    {
        Description = "The decimal mark, for a table whose amounts do not settle it.",
    };

    private readonly Dictionary<Field, Option<string>> _details = Details.ToDictionary(
        field => field,
        field => new Option<string>("--" + field.CamelCase())
        {
            Description = $"The {field.CamelCase()}, for a table that does not state it.",
        }
    );

    public void AddTo(Command command)
    {
        command.Add(_paths);
        foreach (var option in _details.Values.Append<Option>(_decimal))
            command.Add(option);
    }

    /// <summary>Each file with the name to report it under. A folder gives all that is under it, in order, without hidden files.</summary>
    public List<(FileInfo File, string Name)> Files(ParseResult parsed)
    {
        var paths = parsed
            .GetRequiredValue(_paths)
            .SelectMany(path =>
                Directory.Exists(path)
                    ? Directory
                        .EnumerateFiles(
                            path,
                            "*",
                            new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false }
                        )
                        .Order(StringComparer.Ordinal)
                : File.Exists(path) ? (IEnumerable<string>)[path]
                : throw new CommandException(
                    path.StartsWith('-')
                        ? $"There is no option {path}. See --help."
                        : $"There is no file or folder {path}."
                )
            )
            .ToList();
        return paths.Count > 0
            ? paths.ConvertAll(path => (Rereadable(new FileInfo(path)), path))
            : throw new CommandException("The folder holds no files.");
    }

    /// <summary>Files are read more than once, which would silently lose the start of a pipe.</summary>
    private static FileInfo Rereadable(FileInfo file)
    {
        using var probe = file.Length == 0 || file.LinkTarget is not null ? file.OpenRead() : null;
        return probe is { CanSeek: false }
            ? throw new CommandException($"{file} is a pipe. Save it to a file first; gzip and ZIP need no unpacking.")
            : file;
    }

    public ReadOptions Options(ParseResult parsed)
    {
        var options = new ReadOptions
        {
            DecimalMark = parsed.GetValue(_decimal),
            Details = ReadOptions.Given(_details.Select(detail => (detail.Key, parsed.GetValue(detail.Value)))),
        };
        return options.Check() is [var error, ..]
            ? throw new CommandException($"--{error.Path}: {error.Message}")
            : options;
    }
}
