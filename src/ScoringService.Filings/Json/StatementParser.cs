using System.Text;
using System.Text.Json;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Json;

/// <summary>Reads one JSON statement strictly: an unknown or repeated key is an error, so a typo is never scored as a zero.</summary>
internal ref struct StatementParser
{
    private static readonly string[] Properties = [.. Wording.Names<Field>(), "balance", "income", "ratings"];
    private static readonly string[] Dates = ["start", "end"];
    private static readonly byte[][] PropertyBytes = [.. Properties.Select(Encoding.UTF8.GetBytes)];
    private static readonly byte[][] DateBytes = [.. Dates.Select(Encoding.UTF8.GetBytes)];

    private readonly StatementDraft _draft = new();
    private readonly IReadOnlySet<string> _ratingKeys;
    private Utf8JsonReader _json;
    private string _path = "$";

    private StatementParser(ReadOnlySpan<byte> json, IReadOnlySet<string> ratingKeys)
    {
        _json = new Utf8JsonReader(
            json.StartsWith(Encoding.UTF8.Preamble) ? json[Encoding.UTF8.Preamble.Length..] : json
        );
        _ratingKeys = ratingKeys;
    }

    /// <summary>Null when <paramref name="draft"/> has errors.</summary>
    public static Statement? Read(ReadOnlySpan<byte> json, IReadOnlySet<string> ratingKeys, out StatementDraft draft)
    {
        var reader = new StatementParser(json, ratingKeys);
        draft = reader._draft;
        try
        {
            return reader.ReadRoot() ? draft.Build() : null;
        }
        catch (JsonException fault)
        {
            draft.Fail(reader._path, JsonFaults.Describe(fault, json));
        }
        catch (InvalidOperationException)
        {
            draft.Fail(reader._path, JsonFaults.NotUtf8);
        }

        return null;
    }

    private bool ReadRoot()
    {
        _json.Read();
        if (_json.TokenType != JsonTokenType.StartObject)
        {
            _draft.Fail("$", "A statement is a JSON object, with at least 'year' and 'balance'.");
            return false;
        }

        var seen = 0;
        while (NextProperty(Properties, PropertyBytes, "", ref seen) is >= 0 and var index)
        {
            switch (_path = Properties[index])
            {
                case "balance":
                    ReadBalance();
                    break;
                case "income":
                    _draft.Income = ReadSection(isBalance: false);
                    break;
                case "ratings":
                    ReadRatings();
                    break;
                default:
                    _draft.Set((Field)index, ReadScalar(_path));
                    break;
            }

            _path = "$";
        }

        // Throws when anything follows the statement.
        _json.Read();
        return true;
    }

    private void ReadBalance()
    {
        if (!EnterObject())
            return;
        var seen = 0;
        while (NextProperty(Dates, DateBytes, "balance.", ref seen) is >= 0 and var index)
        {
            _path = index == 0 ? "balance.start" : "balance.end";
            if (index == 0)
                _draft.Start = ReadSection(isBalance: true);
            else
                _draft.End = ReadSection(isBalance: true);
        }
    }

    /// <summary>Moves to the value of the next valid property and returns its index, or −1 at the object's end.</summary>
    private int NextProperty(string[] names, byte[][] nameBytes, string prefix, ref int seen)
    {
        while (_json.Read() && _json.TokenType == JsonTokenType.PropertyName)
        {
            var index = 0;
            while (index < names.Length && !_json.ValueTextEquals(nameBytes[index]))
                index++;
            if (index < names.Length && (seen & (1 << index)) == 0)
            {
                seen |= 1 << index;
                _json.Read();
                return index;
            }

            var name = _json.GetString()!;
            Reject(
                prefix + Spelling.Shorten(name),
                index < names.Length ? JsonFaults.Repeated(name) : JsonFaults.Unknown(name, names)
            );
        }

        return -1;
    }

    private Section? ReadSection(bool isBalance)
    {
        if (!EnterObject())
            return null;

        Span<Entry> entries = stackalloc Entry[Lines.Slots];
        var (count, lines, names) = (0, UInt128.Zero, 0u);
        while (_json.Read() && _json.TokenType == JsonTokenType.PropertyName)
        {
            if (!TryReadKey(out var key) || key.IsBalance != isBalance)
            {
                RejectKey(isBalance);
            }
            else if (key.IsLine ? (lines & Lines.Bit(key.Number)) != 0 : (names & (1u << key.Number)) != 0)
            {
                Reject($"{_path}.{key}", JsonFaults.Repeated(key.ToString()));
            }
            else
            {
                (lines, names) = key.IsLine
                    ? (lines | Lines.Bit(key.Number), names)
                    : (lines, names | (1u << key.Number));
                if (ReadAmount(key) is { } amount)
                    entries[count++] = new Entry(key, amount);
            }
        }

        // Names that are all null say that nothing is known, not that the form was filed blank.
        return count == 0 && names != 0 && lines == 0 && !isBalance ? null : new Section(entries[..count]);
    }

    private bool TryReadKey(out SectionKey key) =>
        _json.ValueSpan
            is [
                >= (byte)'0'
                and <= (byte)'9'
                and var a,
                >= (byte)'0'
                and <= (byte)'9'
                and var b,
                >= (byte)'0'
                and <= (byte)'9'
                and var c,
                >= (byte)'0'
                and <= (byte)'9'
                and var d,
            ]
            ? SectionKey.TryLine((a - '0') * 1000 + (b - '0') * 100 + (c - '0') * 10 + (d - '0'), out key)
            : SectionKey.TryParse(_json.GetString()!, out key);

    private void RejectKey(bool isBalance)
    {
        var name = _json.GetString()!;
        var valid = SectionKey.All.Where(key => key.IsBalance == isBalance).Select(key => key.ToString());
        Reject(
            $"{_path}.{Spelling.Shorten(name)}",
            SectionKey.TryParse(name, out _) ? $"'{name}' belongs in {(isBalance ? "income" : "balance")}."
                : name == "inflationPercent" ? "'inflationPercent' belongs at the top level of the statement."
                : $"{Spelling.Quote(name)} is neither a line code nor an item name. {(_draft.IsFull ? "" : Spelling.Suggest(name, valid))}"
        );
    }

    private decimal? ReadAmount(SectionKey key)
    {
        _json.Read();
        if (
            _json.TokenType == JsonTokenType.Number
            && _json.TryGetDecimal(out var number)
            && Math.Abs(number) <= Section.MaxAmount
        )
        {
            return number;
        }

        var amount = _json.TokenType switch
        {
            JsonTokenType.Null => default,
            JsonTokenType.Number => new ParsedAmount(null, AmountText.TooLarge),
            JsonTokenType.String => AmountText.ParseMachineText(_json.GetString()!),
            _ => new ParsedAmount(null, "An amount is a number, a numeric string or null."),
        };
        if (amount.Error is not null)
            Reject($"{_path}.{key}", amount.Error + (amount.Ambiguous ? " Write it as a JSON number." : ""));
        return amount.Value;
    }

    private void ReadRatings()
    {
        if (!EnterObject())
            return;
        HashSet<string> seen = [];
        while (_json.Read() && _json.TokenType == JsonTokenType.PropertyName)
        {
            var key = _json.GetString()!;
            if (!_ratingKeys.Contains(key) || !seen.Add(key))
            {
                Reject(
                    $"ratings.{Spelling.Shorten(key)}",
                    seen.Contains(key) ? JsonFaults.Repeated(key) : JsonFaults.Unknown(key, _ratingKeys)
                );
                continue;
            }

            _json.Read();
            _draft.Rate(key, ReadScalar($"ratings.{key}"));
        }
    }

    private string? ReadScalar(string path)
    {
        if (_json.TokenType is JsonTokenType.String or JsonTokenType.Null)
            return _json.GetString();
        if (_json.TokenType == JsonTokenType.Number)
            return Encoding.UTF8.GetString(_json.ValueSpan);
        Reject(path, "Expected a string or a number.");
        return null;
    }

    private bool EnterObject()
    {
        if (_json.TokenType == JsonTokenType.StartObject)
            return true;
        if (_json.TokenType != JsonTokenType.Null)
            Reject(_path, "Expected a JSON object.");
        return false;
    }

    private void Reject(string path, Message message)
    {
        _draft.Fail(path, message);
        _json.Skip();
    }
}
