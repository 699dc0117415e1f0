using System.Text;
using System.Text.Json;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Json;

/// <summary>
/// Reads one JSON statement strictly: an unknown or repeated key is an error, so a typo is never scored as a zero.
/// </summary>
internal ref struct StatementParser
{
    private static readonly string[] Properties =
    [
        .. Wording.Names<Field>(),
        "balance",
        "income",
        "previousIncome",
        "ratings",
        "lastYearIncome",
    ];
    private static readonly string[] Dates = ["start", "end"];
    private static readonly byte[][] PropertyBytes = [.. Properties.Select(Encoding.UTF8.GetBytes)];
    private static readonly byte[][] DateBytes = [.. Dates.Select(Encoding.UTF8.GetBytes)];

    private readonly StatementDraft _draft = new();
    private readonly IReadOnlySet<string> _ratingKeys;
    private Utf8JsonReader _json;

    /// <summary>What the reader reads, while it may leap over plain sections. Otherwise it is empty.</summary>
    private ReadOnlySpan<byte> _leapable;
    private string _path = "$";

    private StatementParser(ReadOnlySpan<byte> json, IReadOnlySet<string> ratingKeys, bool mayLeap)
    {
        if (json.StartsWith(Encoding.UTF8.Preamble))
            json = json[Encoding.UTF8.Preamble.Length..];
        _json = new Utf8JsonReader(json);
        _leapable = mayLeap ? json : [];
        _ratingKeys = ratingKeys;
    }

    /// <summary>Null when <paramref name="draft"/> has errors.</summary>
    public static Statement? Read(ReadOnlySpan<byte> json, IReadOnlySet<string> ratingKeys, out StatementDraft draft) =>
        Read(json, ratingKeys, mayLeap: true, out draft);

    private static Statement? Read(
        ReadOnlySpan<byte> json,
        IReadOnlySet<string> ratingKeys,
        bool mayLeap,
        out StatementDraft draft
    )
    {
        var reader = new StatementParser(json, ratingKeys, mayLeap);
        draft = reader._draft;
        try
        {
            return reader.ReadRoot() ? draft.Build() : null;
        }
        catch (JsonException) when (mayLeap)
        {
            // A leap loses count of the bytes, and the error must say where the fault is.
            return Read(json, ratingKeys, mayLeap: false, out draft);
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
            _draft.Fail("$", new Message("json.notAStatement"));
            return false;
        }

        var seen = 0;
        while (NextProperty(Properties, PropertyBytes, "", ref seen) is { } index)
        {
            _path = Properties[index];
            switch (_path)
            {
                case "balance":
                    ReadBalance();
                    break;
                case "income":
                    _draft.Income = ReadSection(isBalance: false);
                    break;
                case "previousIncome":
                    _draft.PreviousIncome = ReadSection(isBalance: false);
                    break;
                case "lastYearIncome":
                    _draft.LastYearIncome = ReadSection(isBalance: false);
                    break;
                case "ratings":
                    ReadRatings();
                    break;
                case "consolidated" when _json.TokenType is JsonTokenType.True or JsonTokenType.False:
                    _draft.Consolidated = _json.GetBoolean();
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
        while (NextProperty(Dates, DateBytes, "balance.", ref seen) is { } index)
        {
            _path = index == 0 ? "balance.start" : "balance.end";
            if (index == 0)
                _draft.Start = ReadSection(isBalance: true);
            else
                _draft.End = ReadSection(isBalance: true);
        }
    }

    /// <summary>
    /// Moves to the value of the next valid property and returns its index, or null at the object's end.
    /// </summary>
    private int? NextProperty(string[] names, byte[][] nameBytes, string prefix, ref int seen)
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

        return null;
    }

    private Section? ReadSection(bool isBalance)
    {
        if (!EnterObject())
            return null;

        Span<Entry> entries = stackalloc Entry[Lines.Slots];
        return LeapOverPlainSection(isBalance, entries) ?? ReadEntries(isBalance, entries);
    }

    private Section? LeapOverPlainSection(bool isBalance, scoped Span<Entry> entries)
    {
        if (_leapable.IsEmpty)
            return null;
        var inside = _leapable[(int)_json.BytesConsumed..];
        if (PlainSection.Read(inside, isBalance, entries, out var length) is not { } section)
            return null;

        // The reader goes on from the closing brace, as if the object were empty.
        _leapable = inside[length..];
        _json = new Utf8JsonReader(_leapable, isFinalBlock: true, _json.CurrentState);
        _json.Read();
        return section;
    }

    private Section? ReadEntries(bool isBalance, scoped Span<Entry> entries)
    {
        var count = 0;
        var lines = UInt128.Zero;
        var names = 0u;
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
                if (key.IsLine)
                    lines |= Lines.Bit(key.Number);
                else
                    names |= 1u << key.Number;
                if (ReadAmount(key) is { } amount)
                    entries[count++] = new Entry(key, amount);
            }
        }

        // Names that are all null say that nothing is known, not that the form was filed blank.
        return count == 0 && names != 0 && lines == 0 && !isBalance ? null : new Section(entries[..count]);
    }

    /// <summary>Nearly every key is a four-digit code, which is read without making a string.</summary>
    private bool TryReadKey(out SectionKey key) =>
        _json.ValueSpan is [var a, var b, var c, var d] && PlainSection.Code(a, b, c, d) is > 0 and var code
            ? SectionKey.TryLine(code, out key)
            : SectionKey.TryParse(_json.GetString()!, out key);

    private void RejectKey(bool isBalance)
    {
        var name = _json.GetString()!;
        Reject($"{_path}.{Spelling.Shorten(name)}", KeyFault(name, isBalance));
    }

    private readonly Message KeyFault(string name, bool isBalance)
    {
        if (SectionKey.TryParse(name, out _))
            return new Message(isBalance ? "json.belongsInIncome" : "json.belongsInBalance", ("name", name));
        if (name == "inflationPercent")
            return new Message("json.belongsAtTop", ("name", name));

        var valid = SectionKey.All.Where(key => key.IsBalance == isBalance).Select(key => key.ToString());
        var suggestion = _draft.IsFull ? null : Spelling.Suggest(name, valid);
        return Message.Join(new Message("json.unknownLine", ("name", name)), suggestion);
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
            _ => new ParsedAmount(null, new Message("json.notAnAmount")),
        };
        if (amount.Error is not null)
        {
            var advice = amount.Ambiguous ? new Message("json.writeAsNumber") : null;
            Reject($"{_path}.{key}", Message.Join(amount.Error, advice));
        }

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
        Reject(path, new Message("json.notAScalar"));
        return null;
    }

    private bool EnterObject()
    {
        if (_json.TokenType == JsonTokenType.StartObject)
            return true;
        if (_json.TokenType != JsonTokenType.Null)
            Reject(_path, new Message("json.notAnObject"));
        return false;
    }

    private void Reject(string path, Message message)
    {
        _draft.Fail(path, message);
        _json.Skip();
    }
}
