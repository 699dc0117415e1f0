using ScoringService.Core.Statements;
using ScoringService.Filings;

namespace ScoringService.Api.Features.Reports;

/// <summary>One firm's periods from an upload, and what the reader should know of the rest.</summary>
internal sealed class UploadedFirm
{
    private const int MaxFailuresListed = 10;

    private readonly SortedDictionary<(int Year, int Months), FilingRecord> _periods = [];
    private readonly List<FilingRecord> _listedFailures = [];
    private readonly Edrpou? _wanted;
    private Statement? _first;
    private int _failed;
    private int _ofOtherFirms;

    private UploadedFirm(Edrpou? wanted) => _wanted = wanted;

    /// <summary>Oldest first.</summary>
    public List<FilingRecord> Records => [.. _periods.Values];

    private IEnumerable<Message> Failures => _listedFailures.Select(record => record.Position.Describe(record.Error!));

    /// <summary>Takes the firm with the wanted code, or else the first.</summary>
    /// <exception cref="ReportException">No filing of that firm could be read.</exception>
    public static UploadedFirm Pick(IEnumerable<FilingRecord> records, Edrpou? wanted)
    {
        var firm = new UploadedFirm(wanted);
        foreach (var record in records)
            firm.Add(record);
        return firm._periods.Count > 0 ? firm : throw new ReportException(firm.WhyEmpty());
    }

    public List<Message> Notices()
    {
        List<Message> notices = [];
        if (_ofOtherFirms > 0)
            notices.Add(new Message("report.otherFirms", ("count", _ofOtherFirms)));
        if (_failed == 0)
            return notices;

        var files = _listedFailures.Select(record => record.Position.File).Distinct().ToList();
        notices.Add(new Message("report.unread", ("count", _failed), ("fileCount", files.Count), ("files", files)));
        notices.AddRange(Failures);
        if (_failed > MaxFailuresListed)
            notices.Add(new Message("report.unreadRest", ("count", _failed - MaxFailuresListed)));
        return notices;
    }

    private void Add(FilingRecord record)
    {
        if (record.Error is not null)
        {
            _failed++;
            if (_failed <= MaxFailuresListed)
                _listedFailures.Add(record);
        }

        if (record.Statement is not { } statement)
            return;
        if (_first is null && MayBeWanted(statement))
            _first = statement;
        if (_first is not null && AreOfOneFirm(_first, statement))
            _periods[(statement.Year, statement.Months)] = record;
        else
            _ofOtherFirms++;
    }

    private bool MayBeWanted(Statement statement) =>
        _wanted is null || statement.Edrpou is null || statement.Edrpou == _wanted;

    /// <summary>Without codes, only the name tells one firm from another.</summary>
    private static bool AreOfOneFirm(Statement one, Statement other) =>
        one.Edrpou == other.Edrpou && (one.Edrpou is not null || one.Name == other.Name);

    private Message WhyEmpty()
    {
        if (_failed > 0)
            return Message.Join(Failures);
        return _wanted is null ? new Message("report.noFiling") : new Message("report.noFilingOf", ("code", _wanted));
    }
}
