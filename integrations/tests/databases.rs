//! The features `postgres-types` and `sqlx`, against the server whose socket is in the folder `RDECIMAL_POSTGRES_SOCKET`.

use std::env;

use postgres::NoTls;
use rdecimal::{Amount, Bid64, Bid128, Decimal, Decimal64, Decimal128, dec};
use sqlx::postgres::{PgConnectOptions, PgSslMode};
use sqlx::{ConnectOptions, Row};

const FINITE: [&str; 6] = ["0", "0.00", "-19.990", "10000", "0.000012", "9999999999.999999"];
const SPECIAL: [&str; 3] = ["NaN", "Infinity", "-Infinity"];

fn socket() -> String {
    env::var("RDECIMAL_POSTGRES_SOCKET").expect("`make test ONLY=drivers` starts a server, and sets this")
}

/// Gives the block each type as `D`, and each text that it holds as `$text`.
macro_rules! for_each_case {
    ($text:ident, $body:block) => {
        for_each_case!($text, $body, [FINITE]: Amount, Amount<Bid64>);
        for_each_case!($text, $body, [FINITE, SPECIAL]: Bid64, Bid128, Decimal64, Decimal128, Decimal);
    };
    ($text:ident, $body:block, $texts:tt: $($type:ty),*) => {$(
        for $text in for_each_case!(@texts $texts) {
            type D = $type;
            $body
        }
    )*};
    (@texts [$($texts:ident),*]) => { [$(&$texts[..]),*].concat() };
}

#[test]
fn the_crate_postgres() -> Result<(), Box<dyn std::error::Error>> {
    let mut client =
        postgres::Config::new().host_path(socket()).user("tester").dbname("postgres").connect(NoTls)?;
    for_each_case!(text, {
        let row =
            client.query_one("select $1::numeric::text, $2::text::numeric", &[&text.parse::<D>()?, &text])?;
        assert_eq!((row.get(0), &*row.get::<_, D>(1).to_string()), (text, text));
    });
    let amounts = vec![Some(dec!(1.50)), None, Some(Amount::MAX)];
    assert_eq!(
        client.query_one("select $1::numeric[]", &[&amounts])?.get::<_, Vec<Option<Amount>>>(0),
        amounts
    );

    let row = client.query_one("select 'NaN'::numeric, 2::numeric(60, 50) / 3, 1::float8", &[])?;
    assert!(
        row.try_get::<_, Amount>(0).is_err()
            && row.try_get::<_, Amount>(1).is_err()
            && row.try_get::<_, Amount>(2).is_err()
    );
    assert_eq!(row.get::<_, Decimal>(1).digits(), 50);
    assert!(client.query_one("select $1::numeric", &[&Decimal::new(1, 20_000)]).is_err());
    Ok(())
}

#[test]
fn the_crate_sqlx() -> Result<(), Box<dyn std::error::Error>> {
    let options =
        PgConnectOptions::new_without_pgpass().socket(socket()).port(5432).ssl_mode(PgSslMode::Disable);
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
        let mut connection = options.username("tester").database("postgres").connect().await?;
        for_each_case!(text, {
            let query = sqlx::query("select $1::text, $2::numeric").bind(text.parse::<D>()?).bind(text);
            let row = query.fetch_one(&mut connection).await?;
            assert_eq!((row.get(0), &*row.get::<D, _>(1).to_string()), (text, text));
        });
        let amounts = vec![dec!(1.50), Amount::MIN];
        let row = sqlx::query("select $1, 'NaN'::numeric").bind(&amounts).fetch_one(&mut connection).await?;
        assert!(row.get::<Vec<Amount>, _>(0) == amounts && row.try_get::<Amount, _>(1).is_err());

        // The answer to this kind of query comes as text.
        let row = sqlx::raw_sql("select 19.90, 2::numeric(60, 50) / 3").fetch_one(&mut connection).await?;
        assert!(row.get::<Amount, _>(0).to_string() == "19.90" && row.try_get::<Amount, _>(1).is_err());
        Ok(())
    })
}
