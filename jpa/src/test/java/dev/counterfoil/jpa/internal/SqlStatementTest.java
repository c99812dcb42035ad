package dev.counterfoil.jpa.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlStatementTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            update t1 c1_0 set a = 'it''s', b = 1.5e3, c = 0xCAFE | update t1 c1_0 set a = ?, b = ?, c = ?
            update t set a = 'x\\'secret', b = 'y'                 | update t set a = ?
            update t set a = 'x\\', b = 'secret'                   | update t set a = ?
            update t set a = 'never closed                        | update t set a = ?
            update t set a = $$it's$$, b = $x$ $$ $x$, c = $1     | update t set a = ?, b = ?, c = $?
            update t set a = q'[it's]', b = N'x'                  | update t set a = ?, b = N?
            update t set a = "secret" where b in ("x", "y")       | update t set a = ? where b in (?, ?)
            update "T" x set "A" = true, "B" = null where x."C"=? | update "T" x set "A" = true, "B" = null where x."C"=?
            /* set a = 'x' /* y */ secret */ delete from t -- z   | delete from t
            update t set a = array['x', 2]                        | update t set a = array[?, ?]
            """)
    void dropsEveryLiteralAndComment(String sql, String shown) {
        assertThat(new SqlStatement(sql).withoutLiterals()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            UPDATE shop."Order" SET a = replace(a, 'delete from b', '')    | order
            delete from a where id in (select id from b for update)        | a
            delete c1_0 from shop.Customer c1_0 where c1_0.id = ?          | customer
            update c set a = 1 from [dbo].[Customer] as c                  | customer
            update [dbo].[Customer] set a = 1                              | customer
            insert ignore into `a` select * from b                         | a
            merge into a using b on (a.id = b.id)                          | a
            truncate table only a                                          | a
            truncate a, shop.b cascade                                     | a b
            with x as (update a set n = 1), y as (delete from b) select 1  | a b
            """)
    void namesTheTablesThatItChanges(String sql, String tables) {
        assertThat(new SqlStatement(sql).changedTables()).containsExactly(tables.split(" ", -1));
    }
}
