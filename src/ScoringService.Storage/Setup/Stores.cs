using System.Diagnostics.Metrics;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Queries;

namespace ScoringService.Storage.Setup;

/// <summary>
/// The way in: every store, on one database. Nothing connects until <see cref="SharedState.StartAsync"/> is called.
/// Threads can share all of them.
/// </summary>
public sealed class Stores : IDisposable
{
    private readonly Database _database;

    /// <exception cref="Records.StorageUnavailableException">The connection string is malformed.</exception>
    public Stores(StorageOptions options, TimeProvider time, Meter? meter = null)
    {
        _database = Open(options);
        State = new SharedState(_database, options.MigrateOnStart, options.RatingModel, time);
        Models = new ModelRegistry(_database, State, time);
        Keys = new KeyStore(_database, time);
        ProtectionKeys = new ProtectionKeyStore(_database, time);
        Outcomes = new OutcomeStore(_database, time);
        Audit = new AuditLog(_database);
        Books = new BookStore(_database, time);
        Portfolio = new PortfolioQuery(_database, State);
        PortfolioViews = new PortfolioViews(_database, State, time);
        Borrowers = new BorrowerReader(_database);
        Imports = new ImportStore(_database, time);

        var modelSets = new ModelSets(State);
        var writer = new EvaluationWriter(_database, time);
        var reader = new RevisionReader(_database, modelSets);
        Enterprises = new EnterpriseStore(_database, reader, State, time);
        var retractor = new Retractor(_database, reader, time);
        Undoer = new ImportUndoer(_database, retractor, time);
        Evaluations = new EvaluationStore(reader, writer, retractor, modelSets);
        Export = new ExportQuery(_database, reader, time);
        Peers = new PeerQuery(_database, modelSets);
        Analyses = new AnalysisQuery(new StoredIndustries(_database, time));
        Importer = new Importer(_database, Imports, writer, modelSets, meter, time);
    }

    /// <summary>Where the data is, with no password.</summary>
    public Message Location => _database.Location;

    public SharedState State { get; }

    public ModelRegistry Models { get; }

    public KeyStore Keys { get; }

    public ProtectionKeyStore ProtectionKeys { get; }

    public EnterpriseStore Enterprises { get; }

    public EvaluationStore Evaluations { get; }

    public OutcomeStore Outcomes { get; }

    public AuditLog Audit { get; }

    public ExportQuery Export { get; }

    public PeerQuery Peers { get; }

    public AnalysisQuery Analyses { get; }

    public BookStore Books { get; }

    public PortfolioQuery Portfolio { get; }

    public PortfolioViews PortfolioViews { get; }

    public BorrowerReader Borrowers { get; }

    public ImportStore Imports { get; }

    public Importer Importer { get; }

    public ImportUndoer Undoer { get; }

    public void Dispose() => _database.Dispose();

    private static Database Open(StorageOptions options)
    {
        if (!string.IsNullOrEmpty(options.ConnectionString))
            return PostgresDatabase.At(options.ConnectionString);
        if (!string.IsNullOrEmpty(options.Directory))
            return new SqliteDatabase(options.Directory);

        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new SqliteDatabase(Path.Combine(applicationData, "ScoringService"));
    }
}
