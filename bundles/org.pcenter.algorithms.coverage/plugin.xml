<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pcenter.planning.algorithms">
    <algorithm id="max-cover" name="Maximal covering" class="org.pcenter.algorithms.coverage.internal.MaxCover"/>
    <algorithm id="share-search" name="Radius search for a share" class="org.pcenter.algorithms.coverage.internal.ShareSearch"/>
    <algorithm id="max-cover-textbook" name="Classical maximal covering program" class="org.pcenter.algorithms.coverage.internal.TextbookCover"/>
  </extension>
</plugin>
