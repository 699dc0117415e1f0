using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ScoringService.Core.Books;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>
/// A closed date's results, as gzipped JSON of their settable properties. Databases hold these bytes, so a property may
/// be added but never renamed. A test opens bytes that were stored earlier.
/// </summary>
internal static class ClosedBookCodec
{
    // Each has few values, and none is free text.
    private static readonly string[] Codes =
    [
        nameof(BookLoan.Currency),
        nameof(BorrowerRisk.Kved),
        nameof(BorrowerRisk.Section),
        nameof(FinalGrading.DecidedBy),
    ];

    private static readonly JsonSerializerOptions Json = new()
    {
        IgnoreReadOnlyProperties = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new EdrpouConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { ShareRepeats } },
    };

    public static byte[] Encode(AssessedBook book)
    {
        static Sentence[] Worded(IEnumerable<Message> messages) =>
            [.. messages.Select(message => new Sentence(message.Code!, message.ToText()))];

        using var bytes = new MemoryStream();
        using (var packed = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            var stored = new Stored(
                book.Risk,
                Worded(book.Notices),
                Worded(book.Warnings),
                book.Borrowers,
                book.Reviews
            );
            JsonSerializer.Serialize(packed, stored, Json);
        }

        return bytes.ToArray();
    }

    public static AssessedBook Decode(byte[] bytes)
    {
        static Message[] Messages(Sentence[] sentences) =>
            Array.ConvertAll(sentences, sentence => Message.Verbatim(sentence.Text, sentence.Code));

        using var unpacked = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var stored = JsonSerializer.Deserialize<Stored>(unpacked, Json)!;
        return new AssessedBook(stored.Risk, stored.Borrowers, Messages(stored.Notices), Messages(stored.Warnings))
        {
            Reviews = stored.Reviews ?? new Dictionary<string, ReportedReview>(),
        };
    }

    /// <summary>A book stays in memory, where an open one shares these among its loans too.</summary>
    private static void ShareRepeats(JsonTypeInfo type)
    {
        foreach (var property in type.Properties)
        {
            if (property.PropertyType == typeof(string) && Codes.Contains(property.Name))
                property.CustomConverter = new InterningConverter();
            else if (property.PropertyType == typeof(Conduct) && property.Set is { } set)
                property.Set = (owner, conduct) => set(owner, Conduct.Clean.Equals(conduct) ? Conduct.Clean : conduct);
            else if (property.PropertyType == typeof(IReadOnlyList<BookPledge>) && property.Set is { } setPledges)
                property.Set = (owner, pledges) => setPledges(owner, ((List<BookPledge>)pledges!).ToArray());
        }
    }

    private sealed record Stored(
        BookRisk Risk,
        Sentence[] Notices,
        Sentence[] Warnings,
        IReadOnlyList<BorrowerRisk> Borrowers,
        IReadOnlyDictionary<string, ReportedReview>? Reviews
    );

    private sealed record Sentence(string Code, LocalizedText Text);

    private sealed class InterningConverter : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            string.Intern(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value);
    }

    private sealed class EdrpouConverter : JsonConverter<Edrpou>
    {
        public override Edrpou Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Edrpou.Parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Edrpou value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
