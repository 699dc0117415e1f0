using System.Text.Json;
using System.Text.Json.Serialization;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Export;

/// <summary>
/// Writes an <see cref="UploadReading"/> as its records come, so that an upload of any size can be shown.
/// </summary>
public sealed class ReadingJson : IDisposable
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = EvaluationJson.Encoder,
    };

    private readonly ListText _items = new(new MemoryStream());
    private readonly ListText _errors = new(TemporaryFile.Create(bufferSize: 8192));
    private readonly ListText _skipped = new(TemporaryFile.Create(bufferSize: 8192));

    private ReadingJson() { }

    /// <summary>Nothing is written before the first records, so that an upload can still be refused whole.</summary>
    public static async Task WriteAsync(
        IAsyncEnumerable<List<FilingRecord>> chunks,
        Language language,
        Stream output,
        CancellationToken cancellation
    )
    {
        using var json = new ReadingJson();
        json._items.Append("{\"items\":["u8);
        json._errors.Append("\n],\"errors\":["u8);
        json._skipped.Append("\n],\"skipped\":["u8);
        await foreach (var chunk in chunks.WithCancellation(cancellation))
        {
            foreach (var record in chunk)
                json.Add(record, language);
            await json._items.MoveToAsync(output, cancellation);
        }

        json._skipped.Append("\n]}\n"u8);
        await json._items.MoveToAsync(output, cancellation);
        await json._errors.MoveToAsync(output, cancellation);
        await json._skipped.MoveToAsync(output, cancellation);
    }

    public void Dispose()
    {
        _items.Dispose();
        _errors.Dispose();
        _skipped.Dispose();
    }

    private void Add(FilingRecord record, Language language)
    {
        if (record.SkipReason is not null)
            _skipped.Add(SkippedPart.From(record, language));
        else if (record.Statement is null)
            _errors.Add(RecordError.From(record, language));
        else
            _items.Add(ReadStatement.From(record, language));
    }

    /// <summary>The members of one array, each on a line of its own.</summary>
    private sealed class ListText(Stream text) : IDisposable
    {
        private bool _hasMembers;

        public void Append(ReadOnlySpan<byte> json) => text.Write(json);

        public void Add<T>(T member)
        {
            text.Write(_hasMembers ? ",\n"u8 : "\n"u8);
            text.Write(JsonSerializer.SerializeToUtf8Bytes(member, Options));
            _hasMembers = true;
        }

        public async Task MoveToAsync(Stream output, CancellationToken cancellation)
        {
            text.Position = 0;
            await text.CopyToAsync(output, cancellation);
            text.SetLength(0);
        }

        public void Dispose() => text.Dispose();
    }
}
