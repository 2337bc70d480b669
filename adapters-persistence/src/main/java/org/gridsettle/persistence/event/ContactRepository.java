package org.gridsettle.persistence.event;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.delivery.Contact;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;

@ApplicationScoped
@Transactional
class ContactRepository implements Contact.Store {

    private final Sql sql;

    ContactRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public long add(Contact contact) {
        return sql.list(
                        "insert into contact (party, name, address, topics) values (?, ?, ?, ?) returning id",
                        row -> row.getLong(1),
                        contact.party().value(),
                        contact.name(),
                        contact.address(),
                        EventColumns.names(contact.topics()))
                .get(0);
    }

    @Override
    public void replace(Contact contact) {
        sql.update(
                "update contact set name = ?, address = ?, topics = ? where id = ?",
                contact.name(),
                contact.address(),
                EventColumns.names(contact.topics()),
                contact.id());
    }

    @Override
    public void remove(long id) {
        sql.update("delete from contact where id = ?", id);
    }

    @Override
    public Optional<Contact> find(long id) {
        return sql.list("select * from contact where id = ?", ContactRepository::contact, id).stream()
                .findAny();
    }

    @Override
    public List<Contact> list(Parties parties) {
        SqlConditions where = EventColumns.within(parties);
        return sql.list(
                "select * from contact" + where + " order by party, id", ContactRepository::contact, where.values());
    }

    private static Contact contact(ResultSet row) throws SQLException {
        return new Contact(
                row.getLong("id"),
                new PartyId(row.getString("party")),
                row.getString("name"),
                row.getString("address"),
                EventColumns.topics(row));
    }
}
